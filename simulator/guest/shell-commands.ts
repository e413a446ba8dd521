import { setTimeout as sleep } from "node:timers/promises";
import type { Builtin, ShellContext } from "./shell-context";
import { Exit, readLine } from "./streams";

/** Reads commands from standard input a line at a time, so that they can read the lines after their own. */
export async function runInput(shell: ShellContext): Promise<number> {
  let text = "";
  for (let line = await readLine(shell.input); line.length > 0; line = await readLine(shell.input)) {
    text += line;
    if (endsInsideQuotes(text)) continue;
    await shell.runText(text);
    text = "";
  }
  return text ? shell.runText(text) : shell.status;
}

function endsInsideQuotes(text: string): boolean {
  return /['"]/.test(text.replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"|(?<!\S)#[^\n]*/gs, ""));
}

/** Runs a command, and interrupts it when its time is up. */
const timeout: Builtin = async (shell, args) => {
  const [seconds, ...command] = args[0] === "-s" ? args.slice(2) : args;
  const outer = shell.machine.interruption;
  const inner = new AbortController();
  const interrupt = (): void => inner.abort();
  const timer = setTimeout(interrupt, Number(seconds) * 1000);
  outer.addEventListener("abort", interrupt);
  try {
    const machine = { ...shell.machine, interruption: inner.signal };
    return await shell.inSubshell((subshell) => Object.assign(subshell, { machine }).call(command));
  } catch (error) {
    if (outer.aborted || !inner.signal.aborted) throw error;
    return args[1] === "KILL" ? 137 : 124;
  } finally {
    clearTimeout(timer);
    outer.removeEventListener("abort", interrupt);
  }
};

function withoutLoginFlags(args: string[]): string[] {
  return /^(-[li]+|--login)$/.test(args[0] ?? "") ? withoutLoginFlags(args.slice(1)) : args;
}

function withoutSudoOptions(args: string[]): string[] {
  const [first = ""] = args;
  return first.startsWith("-") ? withoutSudoOptions(args.slice(/^-[gpu]$/.test(first) ? 2 : 1)) : args;
}

const sh: Builtin = (shell, words) =>
  shell.inSubshell((subshell) => {
    const args = withoutLoginFlags(words);
    const [first, script = "", ...parameters] = args;
    if (first === undefined || first === "-s") return runInput(subshell);
    const isInline = /^-\w*c$/.test(first);
    subshell.parameters = isInline ? parameters : args;
    return subshell.runText(isInline ? script : shell.machine.files.read(shell.path(first)).toString());
  });

function holds(shell: ShellContext, args: string[]): boolean {
  const [left = "", middle = "", right = ""] = args;
  if (left === "!" && args.length > 1) return !holds(shell, args.slice(1));
  if (args.length < 2) return left !== "";
  const entry = shell.machine.files.find(shell.path(middle));
  const difference = Number(left) - Number(right);
  const answers: Record<string, boolean | undefined> =
    args.length === 2
      ? {
          "-n": middle !== "",
          "-z": middle === "",
          "-e": !!entry,
          "-f": entry?.isFolder === false,
          "-d": entry?.isFolder,
        }
      : {
          "=": left === right,
          "!=": left !== right,
          "-eq": difference === 0,
          "-ne": difference !== 0,
          "-lt": difference < 0,
          "-gt": difference > 0,
        };
  return answers[args.length === 2 ? left : middle] === true;
}

function setVariables(shell: ShellContext, args: string[]): string[] {
  const [, name, value = ""] = /^(\w+)=(.*)/s.exec(args[0] ?? "") ?? [];
  if (name === undefined) return args;
  shell.variables.set(name, value);
  return setVariables(shell, args.slice(1));
}

export const shellCommands: Record<string, Builtin> = {
  true: () => 0,
  ":": () => 0,
  false: () => 1,
  sh,
  bash: sh,
  timeout,
  // Nothing sends this shell a signal that it could catch.
  trap: () => 0,
  unset: (shell, names) => {
    for (const name of names) shell.variables.delete(name);
  },
  exit: (shell, [status]) => {
    if (status === undefined) throw new Exit(shell.status);
    throw new Exit(/^\d+$/.test(status) ? Number(status) % 256 : 2);
  },
  exec: async (shell, args) => {
    if (args.length > 0) throw new Exit(await shell.call(args));
  },
  eval: (shell, args) => shell.runText(args.join(" ")),
  sudo: (shell, args) => shell.call(withoutSudoOptions(args)),
  export: (shell, args) => void setVariables(shell, args),
  env: (shell, args) =>
    shell.inSubshell(async (subshell) => {
      const command = setVariables(subshell, args);
      if (command.length > 0) return subshell.call(command);
      for (const [name, value] of subshell.variables) await subshell.print(`${name}=${value}\n`);
      return 0;
    }),
  shift: (shell) => {
    shell.parameters = shell.parameters.filter((_, index) => index !== 1);
  },
  read: async (shell, args) => {
    const line = (await readLine(shell.input)).toString();
    shell.variables.set(args.at(-1) ?? "REPLY", line.replace(/\n$/, ""));
    return line.endsWith("\n") ? 0 : 1;
  },
  wait: async (shell) => (await Promise.all(shell.jobs.splice(0))).at(-1),
  sleep: (shell, [seconds]) => {
    const ms = Math.min(Number(seconds?.replace("infinity", "Infinity")) * 1000 || 0, 2 ** 31 - 1);
    return sleep(ms, 0, { signal: shell.machine.interruption });
  },
  test: (shell, args) => Number(!holds(shell, args)),
  "[": (shell, args) => Number(!holds(shell, args.slice(0, -1))),
};
