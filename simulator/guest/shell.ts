import { posix } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { commands } from "./commands";
import { expand, expandToText } from "./expansion";
import { FileError } from "./files";
import type { SessionState, ShellContext } from "./shell-context";
import { BrokenPipe, Exit, nothing, Pipe, type Stream, streamOf } from "./streams";
import { type AndOrItem, type Command, parse, type Redirect, type Script, ShellSyntaxError, type Word } from "./syntax";

const deepestNesting = 50;

/** An interpreter whose only commands are those in `commands`. It has no way to start a program. */
export class DemoShell implements ShellContext {
  variables = new Map<string, string>();
  /** `$0`, `$1` and so on. */
  parameters = ["sh"];
  folder = "/";
  status = 0;
  jobs: Promise<number>[] = [];
  private depth = 0;

  constructor(
    readonly machine: SessionState,
    public streams: Map<number, Stream>,
  ) {}

  get input(): Stream {
    return this.streams.get(0) ?? nothing;
  }

  path(name: string): string {
    return posix.resolve(this.folder, name);
  }

  async print(content: string | Buffer, fd = 1): Promise<void> {
    this.machine.interruption.throwIfAborted();
    await this.streams.get(fd)?.write(Buffer.from(content));
  }

  async fail(message: string, status = 1): Promise<number> {
    await this.print(`${message}\n`, 2);
    return status;
  }

  async runText(source: string): Promise<number> {
    if (this.depth >= deepestNesting) return this.fail("sh: nested too deeply", 2);
    this.depth++;
    try {
      return await this.run(parse(source));
    } catch (error) {
      if (!(error instanceof ShellSyntaxError)) throw error;
      this.status = await this.fail(`sh: ${error.message}`, 2);
      return this.status;
    } finally {
      this.depth--;
    }
  }

  async run(script: Script): Promise<number> {
    for (const { links, inBackground } of script) {
      if (!inBackground) await this.runLinks(links);
      else this.jobs.push(this.inSubshell((shell) => shell.runLinks(links), [[0, nothing]]).catch(() => 130));
    }
    return script.length > 0 ? this.status : 0;
  }

  /** Runs `work` in a copy of this shell, which `exit` alone ends. */
  async inSubshell(work: (shell: DemoShell) => Promise<number>, streams: [number, Stream][] = []): Promise<number> {
    const shell = new DemoShell(this.machine, new Map([...this.streams, ...streams]));
    const { parameters, folder, status, depth } = this;
    Object.assign(shell, { parameters, folder, status, depth, variables: new Map(this.variables) });
    try {
      return await work(shell);
    } catch (error) {
      if (error instanceof Exit) return error.status;
      throw error;
    }
  }

  async call([name, ...args]: string[]): Promise<number> {
    if (name === undefined) return 0;
    const command = commands.get(name.replace(/^(\/usr)?\/bin\//, ""));
    if (!command) return this.fail(`sh: ${name}: command not found (this is a demo shell; try "help")`, 127);
    try {
      return (await command(this, args)) ?? 0;
    } catch (error) {
      // A real shell has these two built in, and dies with them. Any other command dies alone.
      if (error instanceof BrokenPipe && name !== "echo" && name !== "printf") return error.status;
      if (error instanceof FileError) return this.fail(`${name}: ${args.at(-1) ?? "."}: ${error.message}`);
      throw error;
    }
  }

  private async runLinks(links: AndOrItem[]): Promise<number> {
    for (const { after, negated, commands: pipeline } of links) {
      if (after === (this.status === 0 ? "||" : "&&")) continue;
      // An endless loop must leave the simulator time to serve, and to hear Ctrl+C.
      await nextTurn(undefined, { signal: this.machine.interruption });
      const [only, ...more] = pipeline;
      const status = only && more.length === 0 ? await this.runRedirected(only) : await this.runPipeline(pipeline);
      this.status = negated ? Number(status === 0) : status;
    }
    return this.status;
  }

  private async runPipeline(pipeline: Command[]): Promise<number> {
    const pipes = pipeline.slice(1).map(() => new Pipe());
    const stages = pipeline.map(async (command, index) => {
      const [input, output] = [pipes[index - 1], pipes[index]];
      const streams: [number, Stream][] = [];
      if (input) streams.push([0, input]);
      if (output) streams.push([1, output]);
      try {
        return await this.inSubshell((shell) => shell.runRedirected(command), streams);
      } finally {
        input?.break();
        output?.end();
      }
    });
    return (await Promise.all(stages)).at(-1) ?? 0;
  }

  private async runRedirected(command: Command): Promise<number> {
    const before = this.streams;
    const args = command.kind === "simple" ? await expand(this, await this.assign(command.words)) : [];
    this.streams = new Map(before);
    const closers: (() => void)[] = [];
    try {
      for (const redirect of command.redirects) await this.redirect(redirect, closers);
      return command.kind === "simple" ? await this.call(args) : await this.runCompound(command);
    } catch (error) {
      if (error instanceof FileError) return await this.fail(`sh: ${error.message}`);
      throw error;
    } finally {
      // A lone `exec` keeps its redirections.
      if (args.join(" ") !== "exec") {
        this.streams = before;
        for (const close of closers) close();
      }
    }
  }

  private async runCompound(command: Exclude<Command, { kind: "simple" }>): Promise<number> {
    let status = 0;
    switch (command.kind) {
      case "group":
        return this.run(command.body);
      case "subshell":
        return this.inSubshell((shell) => shell.run(command.body));
      case "if":
        return this.run((await this.run(command.condition)) === 0 ? command.body : command.otherwise);
      case "while":
        while ((await this.run(command.condition)) === 0) {
          await nextTurn(undefined, { signal: this.machine.interruption });
          status = await this.run(command.body);
        }
        return status;
      case "for":
        for (const value of await expand(this, command.words)) {
          this.variables.set(command.name, value);
          status = await this.run(command.body);
        }
        return status;
    }
  }

  /** Carries out the leading `NAME=value` words, and returns the others. */
  private async assign(words: Word[]): Promise<Word[]> {
    const [word = [], ...rest] = words;
    const [first] = word;
    const name = first && "text" in first && !first.quoted && /^[A-Za-z_]\w*(?==)/.exec(first.text)?.[0];
    if (!name) return words;
    this.variables.set(name, (await expandToText(this, word)).slice(name.length + 1));
    return this.assign(rest);
  }

  private async redirect({ fd, operator, target }: Redirect, closers: (() => void)[]): Promise<void> {
    const name = await expandToText(this, target);
    const { files } = this.machine;
    const fifo = files.find(this.path(name))?.fifo;
    if (operator.endsWith("&")) this.streams.set(fd, this.streams.get(Number(name)) ?? nothing);
    else if (name === "/dev/null") this.streams.set(fd, nothing);
    else if (fifo) {
      const end = await fifo.open(operator === "<" ? "reader" : "writer", this.machine.interruption);
      this.streams.set(fd, end.pipe);
      closers.push(end.close);
    } else if (operator === "<") this.streams.set(fd, streamOf(files.read(this.path(name))));
    else {
      const entry = files.create(this.path(name));
      if (operator === ">") files.resize(entry, 0);
      this.streams.set(fd, { ...nothing, write: async (bytes) => files.writeAt(entry, entry.size, bytes) });
    }
  }
}
