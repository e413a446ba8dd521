import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Desktop } from "../../../common/model";
import type { DesktopRef, FoundDesktop } from "../desktops/finder";
import type { OperationContext } from "../operations/operation-context";
import { ensureCredentials, type GuestCredentialsInput, setCredentialsConfirmed } from "./credentials";
import type { GuestsDeps } from "./deps";
import { dropAtPowerOff } from "./follow-power";
import type { SshOptions } from "./ssh/bastion/prepare-access";
import { type GuestCommand, startGuestCommand } from "./ssh/exec/guest-command";
import { localCommand } from "./ssh/quoting";
import { type GuestShell, startShell, type TerminalOptions } from "./ssh/start-shell";

/** The exit code of ssh when it could not connect. */
const SSH_FAILED = 255;
/** The command that runs when none is given and the input is not a terminal. It reads commands from the input. */
const DEFAULT_COMMAND = '"$SHELL"';

export type { GuestShell, TerminalSize } from "./ssh/start-shell";

export interface OpenShellInput extends SshOptions, TerminalOptions {
  desktop: DesktopRef;
}

export interface SshInput extends GuestCredentialsInput, Pick<SshOptions, "identity"> {
  desktop: DesktopRef;
  /** What follows the destination on ssh's command line: options, a command, or both. */
  args: readonly string[];
  /** The caller's terminal, if its input is one. */
  terminal?: TerminalOptions;
}

/** Opens an interactive shell with the built-in client. `ctx.signal` cancels only the opening. */
export async function openShell(deps: GuestsDeps, input: OpenShellInput, ctx: OperationContext): Promise<GuestShell> {
  return connectShell(deps, await deps.finder.one(input.desktop, { accept: "typo" }, ctx), input, ctx);
}

/** Starts a shell or a command as `ssh` would: with OpenSSH where that works, else with the built-in client. */
export async function startSsh(
  deps: GuestsDeps,
  input: SshInput,
  ctx: OperationContext,
): Promise<GuestShell | GuestCommand> {
  const found = await findDesktop(deps, input, ctx);
  // This fails if the desktop cannot be reached, before anything is asked or restarted.
  const route = await deps.ssh.routeTo(found, ctx);
  if (route === "vpn" && input.args[0]?.startsWith("-")) throw new IsardError("vpn-ssh-options");
  const desktop = await ensureCredentials(deps, found, input, ctx);
  try {
    return await startWithBestClient(deps, desktop, route, input, ctx);
  } catch (error) {
    if (isIsardError(error, "ssh-password-refused", "ssh-no-credentials"))
      await setCredentialsConfirmed(deps, desktop.id, false);
    throw error;
  }
}

/** Does everything that `startSsh` does but connect, and returns the OpenSSH command that would. */
export async function prepareSsh(
  deps: GuestsDeps,
  input: SshInput,
  ctx: OperationContext,
): Promise<{ argv: string[]; commandLine: string }> {
  const found = await findDesktop(deps, input, ctx);
  // This fails if the bastion is off, before anything is asked or restarted.
  await deps.targets.address();
  const desktop = await ensureCredentials(deps, found, input, ctx);
  const access = await deps.accessProvider.prepare(desktop, { ...input, start: true }, ctx);
  const argv = ["ssh", ...(await deps.systemSsh.arguments(access, input.args))];
  return { argv, commandLine: localCommand(deps.environment.platform, argv) };
}

/** Authorizes the key on a desktop without starting it, and returns a short ssh command for the user to paste. */
export async function shortSshCommand(
  deps: GuestsDeps,
  input: { desktop: DesktopRef },
  ctx: OperationContext,
): Promise<string> {
  const desktop = await deps.finder.one(input.desktop, { accept: "typo" }, ctx);
  return deps.systemSsh.shortCommand(await deps.accessProvider.authorize(desktop, undefined, ctx));
}

function findDesktop(deps: GuestsDeps, input: SshInput, ctx: OperationContext): Promise<FoundDesktop> {
  return deps.finder.one(input.desktop, { accept: input.password === undefined ? "typo" : "confirm" }, ctx);
}

async function startWithBestClient(
  deps: GuestsDeps,
  desktop: Desktop,
  route: "bastion" | "vpn",
  input: SshInput,
  ctx: OperationContext,
): Promise<GuestShell | GuestCommand> {
  const { ssh, systemSsh } = deps;
  const { args, identity, timeoutSeconds } = input;
  const options = { start: true, identity, timeoutSeconds };
  const terminal = args.length === 0 ? input.terminal : undefined;
  const hasSshOptions = args[0]?.startsWith("-");
  // Through the VPN the guest takes a password, which only the built-in client can be given safely.
  const program = route === "bastion" ? await systemSsh.locate() : undefined;
  if (hasSshOptions && !program) throw new IsardError("ssh-no-openssh");

  // Through server 16's bastion, OpenSSH would lose a command's stderr, its exit code and part of its output.
  const suitsOpenSsh = async (): Promise<boolean> =>
    (terminal !== undefined || !(await ssh.isV16Bastion())) &&
    systemSsh.canRead(await deps.identities.choose(identity));
  if (program && (hasSshOptions || (await suitsOpenSsh()))) {
    const access = await deps.accessProvider.prepare(desktop, options, ctx);
    await ssh.probe(access, options, ctx);
    return {
      // OpenSSH uses this process's own streams.
      async finish() {
        const code = await systemSsh.run(program, await systemSsh.arguments(access, args), ctx.signal);
        if (code !== SSH_FAILED) return code;
        // The log level that hides the bastion's greeting also hides some of ssh's reasons.
        ctx.prompter?.notify(msg("ssh-openssh-failed"));
        await setCredentialsConfirmed(deps, desktop.id, false);
        return code;
      },
    };
  }
  if (terminal) return connectShell(deps, desktop, { ...options, ...terminal }, ctx);
  // The arguments are joined unquoted, as ssh does.
  const line = args.join(" ") || DEFAULT_COMMAND;
  return (
    await ssh.connect(desktop, options, ctx, (connection) => startGuestCommand(connection, line, true, ctx.signal))
  ).opened;
}

async function connectShell(
  deps: GuestsDeps,
  desktop: Desktop,
  options: SshOptions & TerminalOptions,
  ctx: OperationContext,
): Promise<GuestShell> {
  ctx.progress?.({ step: msg("ssh-connecting", { name: desktop.name }) });
  const { connection, opened } = await deps.ssh.connect(desktop, options, ctx, (each) => startShell(each, options));
  dropAtPowerOff(deps, desktop, connection);
  return opened;
}
