import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { sshCommandJson } from "../json/guests";
import { guestName, identityFlag, sshTimeoutFlag } from "../remote/flags";
import { unsupportedSshOptions } from "../remote/ssh-options";
import { attachTerminal, terminalOptions } from "../remote/terminal";
import { classFlags, toDesktopRef } from "../shared/class-flags";

export default defineCommand({
  name: "ssh",
  group: "Inside a desktop",
  summary: "Open a shell in a desktop",
  description:
    "Starts the desktop if need be, lists your key at the server's SSH bastion, and runs ssh, or the built-in " +
    "client where there is none. The bastion signs in to the guest with the user and password that the server " +
    "holds; you confirm them the first time. It carries -L and -D, but not -R, agent forwarding or X11. Where " +
    "the bastion is off, the built-in client reaches your own desktops through your VPN.",
  arguments: { name: guestName },
  rest: "ssh arguments",
  flags: {
    user: { short: "l", value: "user", help: 'The guest user to save with --password (default: "user")', single: true },
    identity: identityFlag,
    password: { value: "password", help: "Save this guest password first, which restarts a running desktop" },
    timeout: sshTimeoutFlag,
    dryRun: { help: "Do everything but connect, and print the ssh command" },
    ...classFlags,
    json: jsonFlag,
  },
  examples: [
    ["isard ssh fedora", "Open a shell"],
    ["isard ssh --deployment networks --student aina --machine router", "Open a shell in a student's desktop"],
    ["isard ssh fedora -- -L 8080:localhost:80", "Pass options on to ssh"],
  ],
  async run({ account, services, io, rest: args, signal }, { name }, flags) {
    const { user, password, identity, timeout, dryRun } = flags;
    const unsupported = unsupportedSshOptions(args).join(", ");
    if (unsupported) io.warn(`The bastion does not carry ${unsupported}: nothing comes back from the guest.`);
    if (user !== undefined && password === undefined) {
      io.warn("--user takes effect only with a password. The bastion signs in as the user that the server holds.");
    }
    const guests = await account.loadGuests();
    const input = { desktop: toDesktopRef(name, flags), args, user, password, identity, timeoutSeconds: timeout };
    if (dryRun) {
      const command = await io.withProgress((ctx) => guests.prepareSsh(input, ctx));
      return io.print(sshCommandJson(command), command.commandLine);
    }
    const terminal = io.stdin.isTTY ? terminalOptions(io, services.frontEnd.environment.env) : undefined;
    const started = await io.withProgress((ctx) => guests.startSsh({ ...input, terminal }, ctx));
    return "finish" in started ? started.finish(io) : ((await attachTerminal(io, started, signal)) ?? 0);
  },
});
