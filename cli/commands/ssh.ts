import { IsardError, isIsardError } from "../../src/common/errors";
import type { Desktop } from "../../src/common/model";
import type { SshOptions } from "../../src/main/services/guests/ssh/bastion/prepare-access";
import { DEFAULT_GUEST_USER } from "../../src/main/services/guests/ssh/guest-credentials";
import { unsupportedSshOptions } from "../../src/main/services/guests/ssh/openssh/system-ssh";
import { localCommand } from "../../src/main/services/guests/ssh/quoting";
import type { CommandContext } from "../context";
import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { guestName, identityFlag, sshTimeoutFlag } from "../remote/flags";
import { attach, terminalSize } from "../remote/terminal";
import { chooseDesktop } from "../shared/desktop";

/** What ssh exits with when it could not connect. */
const SSH_FAILED = 255;
/** Reads the commands that are piped in. */
const GUEST_SHELL = '"$SHELL"';

export default defineCommand({
  name: "ssh",
  group: "Inside a desktop",
  summary: "Open a shell in a desktop",
  description:
    "Starts the desktop if need be, lists your key at the server's SSH bastion, and runs ssh, or the built-in " +
    "client where there is none. The bastion signs in to the guest with the user and password that the server " +
    "holds; you confirm them the first time. It carries -L and -D, but not -R, agent forwarding or X11.",
  arguments: { name: guestName },
  rest: "ssh arguments",
  flags: {
    user: { short: "l", value: "user", help: 'The guest user to save with --password (default: "user")', single: true },
    identity: identityFlag,
    password: { value: "password", help: "Save this guest password first, which restarts a running desktop" },
    timeout: sshTimeoutFlag,
    dryRun: { help: "Do everything but connect, and print the ssh command" },
    json: jsonFlag,
  },
  examples: [
    ["isard ssh fedora", "Open a shell"],
    ["isard ssh fedora -- -L 8080:localhost:80", "Pass options on to ssh"],
  ],
  async run(context, { name }, flags) {
    const { account, io, rest } = context;
    const { user, password, identity, timeout: timeoutSeconds } = flags;
    const uncarried = unsupportedSshOptions(rest);
    if (uncarried.length > 0)
      io.warn(`The bastion does not carry ${uncarried.join(", ")}: nothing comes back from the guest.`);
    if (user !== undefined && password === undefined) {
      io.warn("--user takes effect only with a password. The bastion signs in as the user that the server holds.");
    }

    const chosen = await chooseDesktop(context, name, { accept: password === undefined ? "typo" : "confirm" });
    // With the bastion off, nothing is asked and nothing is restarted.
    await (await account.loadGuests()).targets.address();
    const accounts = (await account.loadGuests()).accounts;
    const desktop = await io.withProgress((ctx) =>
      password === undefined
        ? accounts.confirm(chosen, user, { ...ctx, timeoutSeconds })
        : accounts.change(chosen, { username: user ?? DEFAULT_GUEST_USER, password }, { ...ctx, timeoutSeconds }),
    );

    const options = { start: true, identity, timeoutSeconds };
    if (flags.dryRun) return printCommand(context, desktop, options);
    try {
      const code = await connect(context, desktop, options);
      if (code === SSH_FAILED) await accounts.markUnverified(desktop.id);
      return code;
    } catch (error) {
      if (isIsardError(error, "ssh-password-refused", "ssh-no-credentials")) await accounts.markUnverified(desktop.id);
      throw error;
    }
  },
});

async function printCommand(
  { services, account, io, rest }: CommandContext,
  desktop: Desktop,
  options: SshOptions,
): Promise<number> {
  const routes = (await account.loadGuests()).routes;
  const route = await io.withProgress((ctx) => routes.prepare(desktop, { ...ctx, ...options }));
  const argv = ["ssh", ...(await (await account.loadGuests()).systemSsh.arguments(route, rest))];
  io.print({ argv }, localCommand(services.frontEnd.environment.platform, argv));
  return 0;
}

async function connect(context: CommandContext, desktop: Desktop, options: SshOptions): Promise<number> {
  const { services, account, io, rest, signal } = context;
  const ssh = (await account.loadGuests()).systemSsh;
  const links = (await account.loadGuests()).links;
  const program = await ssh.locate();
  const hasOptions = rest[0]?.startsWith("-") === true;
  const isInteractive = rest.length === 0 && io.stdin.isTTY === true;
  if (hasOptions && !program) throw new IsardError("ssh-no-openssh");

  // Through server 16's bastion, OpenSSH would lose a command's stderr, its exit code and part of its output.
  if (program && (hasOptions || isInteractive || !(await links.isV16Bastion()))) {
    const args = await io.withProgress(async (ctx) => {
      const route = await (await account.loadGuests()).routes.prepare(desktop, { ...ctx, ...options });
      await links.probe(route, { ...ctx, ...options });
      return ssh.arguments(route, rest);
    });
    return ssh.run(program, args, signal);
  }

  if (isInteractive) {
    const shells = (await account.loadGuests()).shells;
    const terminal = { size: terminalSize(io), term: services.frontEnd.environment.env.TERM || undefined };
    const shell = await io.withProgress((ctx) => shells.openOn(desktop, terminal, { ...ctx, ...options }));
    shell.resize(terminalSize(io));
    return (await attach(io, shell, signal)) ?? 0;
  }

  const commands = (await account.loadGuests()).commands;
  // As ssh does, the words are joined and left to the guest's shell.
  const line = rest.join(" ") || GUEST_SHELL;
  const command = await io.withProgress((ctx) => commands.start(desktop, line, true, { ...ctx, ...options }));
  return command.finish(io);
}
