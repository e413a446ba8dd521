import type { Files } from "./files";
import type { Stream } from "./streams";
import type { Script } from "./syntax";

/** The state that all the shells of one session share. */
export interface SessionState {
  files: Files;
  user: string;
  hostname: string;
  address: string;
  /** The session's terminal, if it has one. */
  size?: { rows: number; cols: number };
  /** Aborted by Ctrl+C, by a signal, or when the session closes. */
  interruption: AbortSignal;
}

/** The part of a shell that its commands and expansions use. */
export interface ShellContext {
  readonly machine: SessionState;
  readonly input: Stream;
  variables: Map<string, string>;
  parameters: string[];
  folder: string;
  status: number;
  jobs: Promise<number>[];
  path(name: string): string;
  print(content: string | Buffer, fd?: number): Promise<void>;
  fail(message: string, status?: number): Promise<number>;
  call(args: string[]): Promise<number>;
  run(script: Script): Promise<number>;
  runText(source: string): Promise<number>;
  inSubshell(work: (shell: ShellContext) => Promise<number>, streams?: [number, Stream][]): Promise<number>;
}

/** A built-in command. It returns its exit status, or nothing for 0. */
// biome-ignore lint/suspicious/noConfusingVoidType: most commands end with a call that returns nothing
export type Builtin = (shell: ShellContext, args: string[]) => number | void | Promise<number | void>;
