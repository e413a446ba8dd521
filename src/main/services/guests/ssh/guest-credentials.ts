import { IsardError } from "../../../../common/errors";
import { msg } from "../../../../common/messages/message";
import type { Desktop, GuestCredentials } from "../../../../common/model";
import { isOff } from "../../../../common/states";
import type { FileStore } from "../../account/session-store";
import type { LegacyDesktops, WaitContext } from "../../desktops/legacy";
import type { Prompter } from "../../operations/prompter";
import type { SshConnector } from "./bastion/ssh-connector";
import type { SshState } from "./ssh-state-file";

export const DEFAULT_GUEST_USER = "user";

export type SaveCredentials = (desktop: Desktop, credentials: GuestCredentials, ctx: WaitContext) => Promise<unknown>;

/** The account with which the bastion signs in to a guest. The server holds it; the guest must really have it. */
export class GuestAccounts {
  constructor(
    private readonly desktops: LegacyDesktops,
    private readonly save: SaveCredentials,
    private readonly links: Pick<SshConnector, "expectOldPassword">,
    private readonly memory: FileStore<SshState>,
  ) {}

  /** Shows the credentials once per desktop, and takes new ones if they are wrong. Without a person it does nothing. */
  async confirm(desktop: Desktop, suggestedUser: string | undefined, ctx: WaitContext): Promise<Desktop> {
    const { prompter } = ctx;
    if (!prompter?.canAsk || (await this.memory.read()).confirmed.includes(desktop.id)) return desktop;
    const { username, password } = (await this.desktops.settings(desktop.id, ctx)).credentials;
    const details = [msg("ssh-guest-user", { username }), msg("ssh-guest-password", { masked: mask(password) })];
    const question = msg("ssh-credentials-question", { name: desktop.name });
    if (await prompter.confirm(question, { default: true, details })) {
      await this.mark(desktop.id, true);
      return desktop;
    }
    if (!isOff(desktop)) prompter.notify(msg("ssh-credentials-restart", { name: desktop.name }));
    return this.change(desktop, await ask(prompter, suggestedUser || username || DEFAULT_GUEST_USER), ctx);
  }

  /** The server edits only a stopped desktop. It is left stopped, unless it already had these credentials. */
  async change(desktop: Desktop, credentials: GuestCredentials, ctx: WaitContext): Promise<Desktop> {
    if (!credentials.username || !credentials.password) throw new IsardError("ssh-credentials-empty");
    const current = (await this.desktops.settings(desktop.id, ctx)).credentials;
    let changed = desktop;
    if (current.username !== credentials.username || current.password !== credentials.password) {
      // Stopping would delete the first, and would be for nothing with the second.
      if (desktop.temporary || !desktop.editable) throw new IsardError("ssh-credentials-fixed", { name: desktop.name });
      const stopped = await this.desktops.ensureStopped(desktop, ctx);
      if (!isOff(desktop)) this.links.expectOldPassword(desktop.id);
      ctx.progress?.({ step: msg("ssh-saving-credentials", { name: desktop.name }) });
      await this.save(stopped, credentials, ctx);
      changed = await this.desktops.get(desktop.id, ctx);
    }
    await this.mark(desktop.id, true);
    return changed;
  }

  /** After a failed connection, so that the next one shows the credentials again. */
  markUnverified(desktopId: string): Promise<void> {
    return this.mark(desktopId, false);
  }

  private async mark(desktopId: string, isConfirmed: boolean): Promise<void> {
    await this.memory.update((memory) => {
      if (memory.confirmed.includes(desktopId) === isConfirmed) return memory;
      const others = memory.confirmed.filter((id) => id !== desktopId);
      return { ...memory, confirmed: isConfirmed ? [...others, desktopId] : others };
    });
  }
}

async function ask(prompter: Prompter, defaultUser: string): Promise<GuestCredentials> {
  const username = (await prompter.text(msg("ssh-ask-guest-user"), { default: defaultUser })).trim();
  return { username, password: await prompter.secret(msg("ssh-ask-guest-password", { username })) };
}

/** At most half is shown, and never more than two characters at each end. */
export function mask(password: string): string {
  const characters = [...password];
  const shown = Math.min(2, Math.floor(characters.length / 4));
  const ends = [characters.slice(0, shown), characters.slice(characters.length - shown)];
  return ends.map((end) => end.join("")).join("*".repeat(characters.length - 2 * shown));
}
