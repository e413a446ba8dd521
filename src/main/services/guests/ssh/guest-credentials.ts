import { IsardError } from "../../../../common/errors";
import { phrase } from "../../../../common/messages/message";
import type { Desktop, GuestCredentials } from "../../../../common/model";
import { isOff } from "../../../../common/states";
import type { Slot } from "../../account/session-store";
import type { Desktops } from "../../desktops/desktops";
import type { Waiting } from "../../desktops/power";
import type { Person } from "../../operations/operation-context";
import type { Links } from "./bastion/ssh-connector";
import type { SshMemory } from "./ssh-state-file";

export const DEFAULT_GUEST_USER = "user";

export type SaveCredentials = (desktop: Desktop, credentials: GuestCredentials, work: Waiting) => Promise<unknown>;

/** The account with which the bastion signs in to a guest. The server holds it; the guest must really have it. */
export class GuestAccounts {
  constructor(
    private readonly desktops: Desktops,
    private readonly save: SaveCredentials,
    private readonly links: Pick<Links, "expectOldPassword">,
    private readonly memory: Slot<SshMemory>,
  ) {}

  /** Shows the credentials once per desktop, and takes new ones if they are wrong. Without a person it does nothing. */
  async confirm(desktop: Desktop, suggestedUser: string | undefined, work: Waiting): Promise<Desktop> {
    const { person } = work;
    if (!person?.canAsk || (await this.memory.read()).confirmed.includes(desktop.id)) return desktop;
    const { username, password } = (await this.desktops.settings(desktop.id, work)).credentials;
    const details = [phrase("ssh-guest-user", { username }), phrase("ssh-guest-password", { masked: mask(password) })];
    const question = phrase("ssh-credentials-question", { name: desktop.name });
    if (await person.confirm(question, { default: true, details })) {
      await this.mark(desktop.id, true);
      return desktop;
    }
    if (!isOff(desktop)) person.tell(phrase("ssh-credentials-restart", { name: desktop.name }));
    return this.change(desktop, await ask(person, suggestedUser || username || DEFAULT_GUEST_USER), work);
  }

  /** The server edits only a stopped desktop. It is left stopped, unless it already had these credentials. */
  async change(desktop: Desktop, credentials: GuestCredentials, work: Waiting): Promise<Desktop> {
    if (!credentials.username || !credentials.password) throw new IsardError("ssh-credentials-empty");
    const current = (await this.desktops.settings(desktop.id, work)).credentials;
    let changed = desktop;
    if (current.username !== credentials.username || current.password !== credentials.password) {
      // Stopping would delete the first, and would be for nothing with the second.
      if (desktop.temporary || !desktop.editable) throw new IsardError("ssh-credentials-fixed", { name: desktop.name });
      const stopped = await this.desktops.ensureStopped(desktop, work);
      if (!isOff(desktop)) this.links.expectOldPassword(desktop.id);
      work.onProgress?.({ step: phrase("ssh-saving-credentials", { name: desktop.name }) });
      await this.save(stopped, credentials, work);
      changed = await this.desktops.get(desktop.id, work);
    }
    await this.mark(desktop.id, true);
    return changed;
  }

  /** After a failed connection, so that the next one shows the credentials again. */
  doubt(desktopId: string): Promise<void> {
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

async function ask(person: Person, defaultUser: string): Promise<GuestCredentials> {
  const username = (await person.text(phrase("ssh-ask-guest-user"), { default: defaultUser })).trim();
  return { username, password: await person.secret(phrase("ssh-ask-guest-password", { username })) };
}

/** At most half is shown, and never more than two characters at each end. */
export function mask(password: string): string {
  const characters = [...password];
  const shown = Math.min(2, Math.floor(characters.length / 4));
  const ends = [characters.slice(0, shown), characters.slice(characters.length - shown)];
  return ends.map((end) => end.join("")).join("*".repeat(characters.length - 2 * shown));
}
