import { createInterface, type Interface } from "node:readline";
import { PassThrough, Writable } from "node:stream";
import { Pipe } from "./streams";

/** A terminal in line mode: it echoes, edits and remembers lines, and hands over each finished one. */
export class LineTerminal {
  readonly lines = new Pipe();
  private readonly keys = new PassThrough();
  private readonly screen: Writable & { columns: number };
  private editor: Interface;
  private history: string[] = [];

  constructor(
    columns: number,
    draw: (bytes: Buffer) => void,
    private readonly onInterrupt: () => void,
  ) {
    const write = (bytes: Buffer, _encoding: string, done: () => void): void => {
      draw(bytes);
      done();
    };
    this.screen = Object.assign(new Writable({ write }), { columns });
    this.editor = this.newEditor();
  }

  type(bytes: Buffer): void {
    this.keys.write(bytes);
  }

  resize(columns: number): void {
    this.screen.columns = columns;
  }

  /** Shows the prompt, followed by anything that was typed ahead. */
  prompt(text: string): void {
    this.editor.setPrompt(text);
    if (this.editor.line) this.editor.prompt(true);
    else this.screen.write(text);
  }

  private newEditor(): Interface {
    const editor = createInterface({
      input: this.keys,
      output: this.screen,
      terminal: true,
      prompt: "",
      history: this.history,
    });
    editor.on("history", (history) => {
      this.history = history;
    });
    editor.on("line", (line) => {
      editor.setPrompt("");
      this.lines.push(Buffer.from(`${line}\n`));
    });
    editor.on("SIGINT", () => {
      this.screen.write("^C\r\n");
      Object.assign(editor, { line: "", cursor: 0 });
      this.onInterrupt();
    });
    // With no listener, Ctrl+Z would suspend the process that runs the simulator.
    editor.on("SIGTSTP", () => {});
    // Ctrl+D closes an editor for good, but ends only one command's input.
    editor.on("close", () => {
      this.lines.push(null);
      this.editor = this.newEditor();
    });
    return editor;
  }
}
