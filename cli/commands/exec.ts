import { IsardError } from "../../src/common/errors";
import type { ExecInput } from "../../src/main/services";
import { defineCommand } from "../definition";
import { jsonFlag, optionalTimeoutFlag } from "../flags";
import { powerShellHint } from "../powershell-hint";
import { guestSelectionFlags, identityFlag, toGuestSelection } from "../remote/flags";
import { noteGuestFailure, reportGuestFailures } from "../remote/report";
import { terminalOptions, terminalStreams } from "../remote/terminal";

export default defineCommand({
  name: "exec",
  group: "Inside a desktop",
  summary: "Run a command in one desktop or many",
  description:
    "Each argument reaches the guest as it is; for pipes and wildcards, run sh -c. With one desktop, the three " +
    "streams and the exit code are the guest's. With several, all run at once, each line is marked with its " +
    "desktop or student, and the exit code is 1 unless all succeed.",
  arguments: { names: { usage: "[name...]", help: "Desktops, by name, id or glob", complete: "desktop" } },
  rest: "command",
  flags: {
    ...guestSelectionFlags,
    stdin: { help: "With several desktops, give each a copy of the standard input (up to 32 MB)" },
    sudo: { help: "Run it as root, and give sudo the guest password that the server holds" },
    tty: { help: "Run it on a terminal, as an editor or top needs (one desktop)", conflicts: ["json", "stdin"] },
    timeout: optionalTimeoutFlag(
      "Give up on a desktop, and end its command, after this long (exit code 124 for one desktop)",
    ),
    identity: identityFlag,
    json: jsonFlag,
  },
  examples: [
    ["isard exec fedora -- uname -a", "Run one command"],
    ["isard exec --deployment 1smx -- sh -c 'cd exam && make test'", "Run it for a whole class"],
    ["isard exec --deployment 1smx --sudo -- dnf install -y nginx", "Run it as root"],
  ],
  async run({ account, services, io, rest, signal }, { names }, flags) {
    if (rest.length === 0) {
      throw new IsardError("usage", {
        problem: "The command is missing.",
        hint: `${powerShellHint()}Put it after --, as in: isard exec NAME -- ls -l`,
      });
    }
    const json = io.json ? new (await import("../remote/exec-json")).ExecJson() : undefined;
    const input: ExecInput = {
      guests: toGuestSelection(names, flags),
      command: rest,
      sudo: flags.sudo,
      terminal: flags.tty ? terminalOptions(io, services.frontEnd.environment.env) : undefined,
      start: flags.start,
      identity: flags.identity,
      timeoutSeconds: flags.timeout,
      onResult: (result, { single }) => single || noteGuestFailure(io, result, exitFailure),
      async openStreams(selected) {
        const { execStreams } = await import("../remote/exec-streams");
        const { stdin, output } = flags.tty
          ? terminalStreams(io)
          : await execStreams(io, selected, flags.stdin === true, signal);
        return { stdin, output: json?.output ?? output };
      },
    };
    const guests = await account.loadGuests();
    const { single, results } = await io.withProgress((ctx) => guests.exec(input, ctx));
    await json?.print(io, results);
    if (single && results[0]?.ok) return results[0].value;
    return reportGuestFailures(io, results, exitFailure);
  },
});

function exitFailure(code: number): string | undefined {
  return code === 0 ? undefined : `The command exited with ${code}.`;
}
