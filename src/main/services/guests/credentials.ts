import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Desktop, GuestCredentials } from "../../../common/model";
import { can } from "../../../common/permissions";
import { isOff } from "../../../common/states";
import type { FoundDesktop } from "../desktops/finder";
import type { OperationContext } from "../operations/operation-context";
import type { GuestsDeps } from "./deps";

const DEFAULT_GUEST_USER = "user";

/** The guest account with which the bastion signs in. The server stores it, and the guest must really have it. */
export interface GuestCredentialsInput {
  /** The user to save with `password`, or to suggest when asking. */
  user?: string;
  /** A password to save first, which stops a running desktop. */
  password?: string;
  timeoutSeconds?: number;
}

/**
 * Saves the given credentials. Without any, it shows the stored ones once for each desktop, if it can ask, and takes
 * new ones if they are wrong. Returns the desktop as it is afterwards.
 */
export async function ensureCredentials(
  deps: GuestsDeps,
  desktop: FoundDesktop,
  input: GuestCredentialsInput,
  ctx: OperationContext,
): Promise<Desktop> {
  const { prompter, signal } = ctx;
  const { user, password, timeoutSeconds } = input;
  const isChecked = async (): Promise<boolean> => (await deps.stateFile.read()).confirmed.includes(desktop.id);
  // A student's desktop has the credentials of its class, which are not asked about for each student.
  if (password === undefined && (!prompter?.canAsk || desktop.inClass || (await isChecked()))) return desktop;

  const { id, name } = desktop;
  const stored = (await deps.api.desktopSettings(id, signal)).credentials;
  const wanted =
    password === undefined
      ? await askCredentials(desktop, stored, user, ctx)
      : { username: user ?? DEFAULT_GUEST_USER, password };
  if (wanted && !(wanted.username && wanted.password)) throw new IsardError("ssh-credentials-empty");
  let result = desktop;
  if (wanted && (wanted.username !== stored.username || wanted.password !== stored.password)) {
    // The server edits only a stopped desktop. A stop would delete a temporary one, and not help a class's.
    if (!can(await deps.api.user(signal), "edit-desktop", desktop))
      throw new IsardError("ssh-credentials-fixed", { name });
    await deps.power.ensureStopped(desktop, { timeoutSeconds }, ctx);
    if (!isOff(desktop)) deps.ssh.expectOldPassword(id);
    ctx.progress?.({ step: msg("ssh-saving-credentials", { name }) });
    await deps.saveCredentials(id, wanted, ctx);
    result = await deps.finder.reload(desktop, ctx);
  }
  await setCredentialsConfirmed(deps, id, true);
  return result;
}

/** Records whether the user has confirmed a desktop's credentials. Unconfirmed ones are shown at the next connection. */
export async function setCredentialsConfirmed(
  { stateFile }: GuestsDeps,
  desktopId: string,
  isConfirmed: boolean,
): Promise<void> {
  await stateFile.update((state) => {
    if (state.confirmed.includes(desktopId) === isConfirmed) return state;
    const others = state.confirmed.filter((id) => id !== desktopId);
    return { ...state, confirmed: isConfirmed ? [...others, desktopId] : others };
  });
}

/** Shows the stored credentials, and returns new ones if the user says that they are wrong. */
async function askCredentials(
  desktop: Desktop,
  stored: GuestCredentials,
  suggestedUser: string | undefined,
  { prompter }: OperationContext,
): Promise<GuestCredentials | undefined> {
  const { name } = desktop;
  const details = [
    msg("ssh-guest-user", { username: stored.username }),
    msg("ssh-guest-password", { masked: maskPassword(stored.password) }),
  ];
  if (!prompter || (await prompter.confirm(msg("ssh-credentials-question", { name }), { default: true, details })))
    return undefined;
  if (!isOff(desktop)) prompter.notify(msg("ssh-credentials-restart", { name }));
  const defaultUser = suggestedUser || stored.username || DEFAULT_GUEST_USER;
  const username = (await prompter.text(msg("ssh-ask-guest-user"), { default: defaultUser })).trim();
  return { username, password: await prompter.secret(msg("ssh-ask-guest-password", { username })) };
}

/** Replaces the middle of a password with stars. It shows at most half, and at most two characters at each end. */
function maskPassword(password: string): string {
  const characters = [...password];
  const shown = Math.min(2, Math.floor(characters.length / 4));
  const ends = [characters.slice(0, shown), characters.slice(characters.length - shown)];
  return ends.map((end) => end.join("")).join("*".repeat(characters.length - 2 * shown));
}
