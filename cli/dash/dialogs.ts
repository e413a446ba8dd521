import { CURSOR_MARKER, Input, parseKey } from "@earendil-works/pi-tui";
import { IsardError } from "../../src/common/errors";
import type { Message } from "../../src/common/messages/message";
import type { Choice, Confirmation, Prompter } from "../../src/main/services";
import type { Colors } from "../io/colors";
import { plainLine, plainText } from "../io/plain-text";
import { BOX_MARGIN, box, clamp, type Hint, wrapLines } from "./layout";
import type { Size } from "./screen";

interface Dialog {
  title: string;
  /** The text, which scrolls if it is too long. */
  text: string[];
  /** The lines under the text, such as a field. It gets the room that it may take. */
  control?: (size: Size) => string[];
  hints: Hint[];
  /** Whether Enter, Esc and q do nothing but close it. */
  isMessage?: boolean;
  handleInput?: (input: string) => void;
  cancel: () => void;
}

type DialogSpec<T> = (answer: (value: T) => void) => Omit<Dialog, "cancel">;

const SCROLL_KEYS: Record<string, number> = { up: -1, down: 1, pageUp: -5, pageDown: 5 };

/** The line of a text field. pi-tui starts it with "> ". */
export function fieldLine(field: Input, width: number): string {
  return (field.render(width + 2)[0] ?? "").slice(2).replace(CURSOR_MARKER, "");
}

/** Types into a text field. A paste may hold control characters, which the field would print as they are. */
export function typeInto(field: Input, input: string): void {
  field.handleInput(input);
  field.setValue(plainLine(field.getValue()));
}

const textOf = (words: string | Message): string => plainLine(typeof words === "string" ? words : words.text);

/** The dashboard's questions, errors and help. One is shown at a time, and the others wait. */
export class Dialogs implements Prompter {
  readonly canAsk = true;
  private readonly queue: Dialog[] = [];
  private scroll = 0;

  constructor(
    private readonly colors: Colors,
    private readonly onChange: () => void,
    readonly notify: (notice: Pick<Message, "text">) => void,
  ) {}

  /** The keys of the open dialog. It is undefined when there is none. */
  get hints(): Hint[] | undefined {
    return this.queue[0]?.hints;
  }

  /** Shows text until it is closed. The text must be free of control characters already. */
  show(title: string, text: string[]): void {
    this.queue.push({ title, text, isMessage: true, hints: [["esc", "close"]], cancel() {} });
    this.onChange();
  }

  showErrors(errors: { name?: string; error: IsardError }[]): void {
    const shown = errors.filter(({ error }) => error.kind !== "cancelled" && error.code !== "desktop-superseded");
    if (shown.length === 0) return;
    const causes = shown.map(({ name, error }) => plainText(name ? `${name}: ${error.message}` : error.message));
    const steps = new Set(shown.map(({ error }) => plainText(error.describe("cli").next)));
    this.show(shown.length > 1 ? `${shown.length} errors` : "Error", [
      ...causes.map((cause) => this.colors.red(cause)),
      ...steps,
    ]);
  }

  confirm(question: Message, options: Confirmation): Promise<boolean> {
    return this.ask((answer) => ({
      title: "Confirm",
      text: [this.colors.bold(textOf(question)), ...(options.details ?? []).map(textOf)],
      hints: [
        ["y", "yes"],
        ["n", "no"],
        ["enter", options.default ? "yes" : "no"],
      ],
      handleInput(input) {
        if (parseKey(input) === "enter") answer(options.default);
        else if (/^[yn]$/i.test(input)) answer(input.toLowerCase() === "y");
      },
    }));
  }

  choose<T>(question: Message, choices: Choice<T>[]): Promise<T> {
    let selected = 0;
    const line = ({ label, hint }: Choice<T>, index: number): string =>
      `${index === selected ? "›" : " "} ${textOf(label)}${hint ? this.colors.dim(` (${textOf(hint)})`) : ""}`;
    return this.ask((answer) => ({
      title: "Choose",
      text: [this.colors.bold(textOf(question))],
      control: ({ height }) =>
        choices
          .map(line)
          .slice(Math.max(selected - height + 1, 0))
          .slice(0, height),
      hints: [
        ["↑↓", "move"],
        ["enter", "choose"],
        ["esc", "cancel"],
      ],
      handleInput(input) {
        const key = parseKey(input) ?? "";
        selected = clamp(selected + (SCROLL_KEYS[key] ?? 0), 0, choices.length - 1);
        const choice = choices[selected];
        if (key === "enter" && choice) answer(choice.value);
      },
    }));
  }

  text(question: Message, options?: { default?: string }): Promise<string> {
    const hint = options?.default ? ` (${plainLine(options.default)})` : "";
    return this.askText(textOf(question) + hint, fieldLine).then((typed) => typed || (options?.default ?? ""));
  }

  secret(question: Message): Promise<string> {
    return this.askText(textOf(question), (field) => "•".repeat([...field.getValue()].length));
  }

  handleInput(input: string): void {
    const [dialog] = this.queue;
    if (!dialog) return;
    const key = parseKey(input) ?? "";
    if (key === "escape" || (dialog.isMessage && ["enter", "q", "?"].includes(key))) {
      this.close();
      dialog.cancel();
      return;
    }
    if (!dialog.control) this.scroll += SCROLL_KEYS[key] ?? 0;
    dialog.handleInput?.(input);
  }

  /** The open dialog's box, or no lines. */
  render({ width, height }: Size): string[] {
    const [dialog] = this.queue;
    if (!dialog) return [];
    const inner = { width: width - BOX_MARGIN, height: height - 2 };
    const control = dialog.control?.({ ...inner, height: Math.ceil(inner.height / 2) }) ?? [];
    const text = wrapLines(dialog.text, inner.width);
    const room = inner.height - control.length;
    this.scroll = clamp(this.scroll, 0, text.length - room);
    const title = text.length > room ? `${dialog.title} (↑↓ for more)` : dialog.title;
    return box(title, [...text.slice(this.scroll, this.scroll + room), ...control], width, this.colors);
  }

  private askText(question: string, render: (field: Input, width: number) => string): Promise<string> {
    const field = new Input();
    return this.ask((answer) => {
      field.onSubmit = answer;
      return {
        title: "Question",
        text: [this.colors.bold(question)],
        control: ({ width }) => [`> ${render(field, width - 2)}`],
        hints: [
          ["enter", "accept"],
          ["esc", "cancel"],
        ],
        handleInput: (input) => typeInto(field, input),
      };
    });
  }

  private ask<T>(spec: DialogSpec<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const dialog = spec((value) => {
        this.close();
        resolve(value);
      });
      this.queue.push({ ...dialog, cancel: () => reject(new IsardError("cancelled")) });
      this.onChange();
    });
  }

  private close(): void {
    this.queue.shift();
    this.scroll = 0;
  }
}
