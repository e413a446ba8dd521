import { fileCommands } from "./file-commands";
import { shellCommands } from "./shell-commands";
import type { Builtin } from "./shell-context";
import { textCommands } from "./text-commands";

const machineCommands: Record<string, Builtin> = {
  whoami: (shell) => shell.print(`${shell.machine.user}\n`),
  id: (shell, [flag]) => shell.print(flag === "-u" ? "1000\n" : `uid=1000(${shell.machine.user}) gid=1000\n`),
  hostname: (shell, [flag]) => shell.print(`${flag === "-I" ? shell.machine.address : shell.machine.hostname}\n`),
  uname: (shell, [flag]) => {
    const { hostname } = shell.machine;
    return shell.print(
      flag === "-n" ? `${hostname}\n` : flag === "-a" ? `Linux ${hostname} (demo shell)\n` : "Linux\n",
    );
  },
  date: (shell) => shell.print(`${new Date().toUTCString()}\n`),
  clear: (shell) => shell.print("\x1b[H\x1b[2J"),
  stty: (shell, [what]) => {
    const { size } = shell.machine;
    if (!size) return shell.fail("stty: standard input is not a terminal");
    return what === "size" ? shell.print(`${size.rows} ${size.cols}\n`) : 0;
  },
  help: (shell) => {
    const names = [...commands.keys()].filter((name) => /^\w/.test(name)).sort();
    const lines = names.join(" ").replace(/(.{1,70})(?: |$)/g, "  $1\n");
    return shell.print(
      `This demo shell runs nothing on your computer, and its files are in memory.\nCommands:\n${lines}`,
    );
  },
};

export const commands: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({ ...shellCommands, ...textCommands, ...fileCommands, ...machineCommands }),
);
