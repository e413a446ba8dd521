import { posix } from "node:path";
import { Fifo } from "./fifo";
import { longListing } from "./files";
import type { Builtin, ShellContext } from "./shell-context";
import { operands } from "./text-commands";

const hasFlag = (args: string[], letter: string): boolean =>
  args.some((arg) => /^-\w/.test(arg) && arg.includes(letter));

const pathsIn = (shell: ShellContext, args: string[]): string[] => operands(args).map((name) => shell.path(name));

/** The source and the destination of `cp` or `mv`. A folder as destination takes the source in. */
function fromAndTo(shell: ShellContext, args: string[]): [string, string] {
  const [from = shell.folder, to = shell.folder] = pathsIn(shell, args);
  return [from, shell.machine.files.find(to)?.isFolder ? posix.join(to, posix.basename(from)) : to];
}

/** Parses the `-m MODE` option. */
function makeEach(shell: ShellContext, args: string[], make: (path: string) => void): void {
  const modeAt = args.includes("-m") ? args.indexOf("-m") + 1 : -1;
  const names = args.filter((_, index) => index !== modeAt);
  for (const path of pathsIn(shell, names)) {
    make(path);
    if (modeAt > 0) shell.machine.files.stat(path).mode = Number.parseInt(args[modeAt] ?? "", 8) & 0o7777;
  }
}

export const fileCommands: Record<string, Builtin> = {
  pwd: (shell) => shell.print(`${shell.folder}\n`),
  cd: (shell, args) => {
    const folder = shell.path(operands(args)[0] ?? shell.variables.get("HOME") ?? "/");
    shell.machine.files.folder(folder);
    shell.folder = folder;
  },
  ls: async (shell, args) => {
    const { files, user } = shell.machine;
    const [name = "."] = operands(args);
    const { isFolder } = files.stat(shell.path(name));
    for (const child of isFolder ? files.list(shell.path(name)) : [name]) {
      if (isFolder && child.startsWith(".") && !hasFlag(args, "a")) continue;
      const entry = files.stat(shell.path(isFolder ? posix.join(name, child) : name));
      await shell.print(`${hasFlag(args, "l") ? longListing(child, entry, user) : child}\n`);
    }
  },
  mkdir: (shell, args) => {
    const { files } = shell.machine;
    makeEach(shell, args, (path) => (hasFlag(args, "p") ? files.makeFolders(path) : files.makeFolder(path)));
  },
  mkfifo: (shell, args) =>
    makeEach(shell, args, (path) => {
      shell.machine.files.create(path).fifo = new Fifo();
    }),
  touch: (shell, args) => {
    for (const path of pathsIn(shell, args)) shell.machine.files.create(path);
  },
  rm: (shell, args) => {
    const { files } = shell.machine;
    for (const path of pathsIn(shell, args)) {
      if (hasFlag(args, "f") && !files.find(path)) continue;
      if (!hasFlag(args, "r")) files.file(path);
      files.remove(path);
    }
  },
  mv: (shell, args) => shell.machine.files.move(...fromAndTo(shell, args)),
  cp: (shell, args) => {
    const [from, to] = fromAndTo(shell, args);
    shell.machine.files.write(to, Buffer.from(shell.machine.files.read(from)));
  },
  chmod: (shell, [mode = "", ...names]) => {
    for (const path of pathsIn(shell, names)) {
      const entry = shell.machine.files.stat(path);
      entry.mode = mode.endsWith("+x") ? entry.mode | 0o111 : Number.parseInt(mode, 8) & 0o7777;
    }
  },
};
