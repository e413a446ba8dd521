import { Input, parseKey } from "@earendil-works/pi-tui";
import { IsardError, toIsardError } from "../../src/common/errors";
import type { Named } from "../../src/common/model";
import type { Outcome } from "../../src/common/outcomes";
import type { OperationContext, WatcherEvent } from "../../src/main/services";
import type { Color, Colors } from "../io/colors";
import { plainLine, plainText } from "../io/plain-text";
import { Details } from "./details";
import { Dialogs, fieldLine, typeInto } from "./dialogs";
import { ACTION_KEYS, type ActionKey, helpLines } from "./keys";
import { fit, type Hint, hintLine, spread, wrapLines } from "./layout";
import type { Page } from "./page";
import type { Size } from "./screen";

const SMALLEST: Size = { width: 30, height: 10 };
const DETAILS_HEIGHT = 10;
const MAX_STATUS_LINES = 3;

type Connection = Extract<WatcherEvent, { type: "status" }>["status"];
const CONNECTION_COLORS: Record<Connection, Color> = {
  connecting: "dim",
  live: "green",
  polling: "yellow",
  offline: "red",
};

interface DashboardOptions {
  /** The user and the server, for the top line. */
  title: string;
  colors: Colors;
  signal: AbortSignal;
  onChange(): void;
  /** Ends the dashboard, with an error if the session has ended. */
  quit(error?: IsardError): void;
}

/** An action that is running. */
interface Task {
  status: string;
  /** It is set for a shell, which takes over the terminal when it is ready. Until then, only Esc works. */
  cancel?: () => void;
}

/** The dashboard's state: it turns keys into actions, and its pages into lines. */
export class Dashboard {
  readonly dialogs: Dialogs;
  private readonly details: Details;
  private readonly tasks = new Set<Task>();
  private tabs: Page[] = [];
  /** The tab in front, then the page that was opened from it. */
  private path: Page[] = [];
  private unwatch = (): void => {};
  private filterField: Input | undefined;
  private connection: Connection = "connecting";
  /** The last notice. The next key clears it. */
  private notice = "";
  private isQuitting = false;

  constructor(private readonly options: DashboardOptions) {
    this.details = new Details(options.colors, options.onChange);
    this.dialogs = new Dialogs(options.colors, options.onChange, ({ text }) => {
      this.notice = plainLine(text);
      options.onChange();
    });
  }

  start(tabs: [Page, ...Page[]]): void {
    this.tabs = tabs;
    this.goTo([tabs[0]]);
  }

  close(): void {
    this.unwatch();
  }

  handleEvent(event: WatcherEvent): void {
    if (event.type === "status") this.connection = event.status;
    if (event.type === "notice") this.dialogs.show(plainLine(event.title ?? "Notice"), [plainText(event.text)]);
    if (event.type === "shutdown-warning") {
      const advice = event.canExtend ? " Select it and press e to put that off." : "";
      this.dialogs.notify({ text: `"${event.name}" will shut down soon.${advice}` });
    }
    this.options.onChange();
  }

  showFailures(outcomes: Outcome<Named, unknown>[]): void {
    const nameOf = ({ name }: Named): string | undefined => (outcomes.length > 1 ? name : undefined);
    this.dialogs.showErrors(
      outcomes.flatMap((each) => (each.ok ? [] : { name: nameOf(each.item), error: each.error })),
    );
  }

  handleInput(input: string): void {
    const page = this.path.at(-1);
    if (!page) return;
    const key = parseKey(input);
    if (this.dialogs.hints) this.dialogs.handleInput(input);
    else if (this.shellTask) key === "escape" && this.shellTask.cancel?.();
    else if (this.filterField) this.editFilter(page, this.filterField, input);
    else {
      this.notice = "";
      this.isQuitting = false;
      this.handleKey(page, key ?? "", input);
    }
    this.quitIfIdle();
  }

  render({ width, height }: Size): string[] {
    const page = this.path.at(-1);
    const padded = (lines: string[], count: number): string[] =>
      Array.from({ length: count }, (_, row) => lines[row] ?? "");
    if (!page || width < SMALLEST.width || height < SMALLEST.height)
      return padded(wrapLines(["The terminal is too small."], width), height);
    const { colors } = this.options;
    const status = wrapLines([this.statusText(page)], width - 2).slice(0, MAX_STATUS_LINES);
    const room = height - 3 - status.length;
    const pane = this.dialogs.hints
      ? this.dialogs.render({ width, height: room })
      : this.details.render(page, { width, height: Math.min(DETAILS_HEIGHT, room - 3) });
    const listHeight = room - pane.length;
    return [
      this.topLine(width),
      this.titleLine(page, width),
      ...padded(page.list.render({ width, height: listHeight }, colors), listHeight),
      ...pane,
      ...status.map((line) => ` ${line}`),
      ` ${hintLine(this.hints(page), width - 2, colors)}`,
    ].map((line) => fit(line, width).trimEnd());
  }

  private get shellTask(): Task | undefined {
    return [...this.tasks].find(({ cancel }) => cancel);
  }

  private handleKey(page: Page, key: string, input: string): void {
    const { list } = page;
    const actionKey = ACTION_KEYS.find((each) => each.key === input);
    const capitalKey = ACTION_KEYS.find((each) => each.key.toLowerCase() === input && page.actions[each.action]);
    const tab = this.tabs[Number(input) - 1];
    if (actionKey) void this.runAction(page, actionKey);
    else if (capitalKey) this.notice = `To ${capitalKey.action}, press Shift+${capitalKey.key}.`;
    else if (tab) this.goTo([tab]);
    else if (key === "tab" || key === "shift+tab") this.goTo([this.tabs.find((each) => each !== this.path[0]) ?? page]);
    else if (key === "enter" && page.openRow && list.current) this.goTo([page, page.openRow(list.current)]);
    else if (key === "enter" || input === "d") this.details.toggle();
    else if (key === "escape") this.goBack(page);
    else if (key === "space") list.toggleMark();
    else if (input === "*") list.markAll();
    else if (input === "/") this.openFilter(page);
    else if (input === "?") this.dialogs.show("Keys", helpLines(this.tabs.length > 1, this.options.colors));
    else if (input === "q") this.isQuitting = true;
    else list.move(distanceOf(input.length === 1 ? input : key, list.pageSize));
  }

  private goTo(path: Page[]): void {
    const page = path.at(-1);
    const unwatchLast = this.unwatch;
    this.path = path;
    const onChange = (): void => {
      if (page?.list.error?.kind === "signed-out") this.options.quit(page.list.error);
      this.options.onChange();
    };
    if (page) this.unwatch = page.watch(onChange);
    unwatchLast();
  }

  private goBack({ list }: Page): void {
    if (list.markedRows.length > 0) list.clearMarks();
    else if (list.filter) list.setFilter("");
    else if (this.details.isOpen) this.details.toggle();
    else if (this.path.length > 1) this.goTo(this.path.slice(0, -1));
  }

  private openFilter({ list }: Page): void {
    this.filterField = new Input();
    typeInto(this.filterField, list.filter);
  }

  private editFilter({ list }: Page, field: Input, input: string): void {
    const key = parseKey(input);
    if (key === "escape") list.setFilter("");
    if (key === "escape" || key === "enter") this.filterField = undefined;
    else if (key === "up" || key === "down") list.move(distanceOf(key, list.pageSize));
    else {
      typeInto(field, input);
      list.setFilter(field.getValue());
    }
  }

  private async runAction(page: Page, { action, doing, takesMarks }: ActionKey): Promise<void> {
    const { onChange, signal } = this.options;
    const run = page.actions[action];
    const [first, ...others] = takesMarks ? page.list.selection : [page.list.current];
    if (!run || !first) return;
    const request = new AbortController();
    const task: Task = {
      status: `${doing} ${page.nameOf(first)}${others.length > 0 ? ` and ${others.length} more` : ""}…`,
      cancel: action === "shell" ? () => request.abort(new IsardError("cancelled")) : undefined,
    };
    const ctx: OperationContext = {
      signal: AbortSignal.any([signal, request.signal]),
      prompter: this.dialogs,
      progress({ step, amount }) {
        task.status = amount?.unit === "items" ? `${step.text} (${amount.done} of ${amount.total})` : step.text;
        onChange();
      },
    };
    this.tasks.add(task);
    try {
      this.showFailures((await run([first, ...others.filter((row) => row !== undefined)], ctx)) ?? []);
    } catch (thrown) {
      const error = toIsardError(thrown);
      if (error.kind === "signed-out") this.options.quit(error);
      else if (error.code === "declined") this.dialogs.notify({ text: error.message });
      else this.dialogs.showErrors([{ error }]);
    }
    this.tasks.delete(task);
    onChange();
    this.quitIfIdle();
  }

  /** Quits once the running actions have ended, so that `q` does not leave a restart half done. */
  private quitIfIdle(): void {
    if (this.isQuitting && this.tasks.size === 0 && !this.dialogs.hints) this.options.quit();
  }

  private topLine(width: number): string {
    const { colors, title } = this.options;
    const tabs = this.tabs.map((tab, index) => {
      const label = `${index + 1} ${tab.title}`;
      return tab === this.path[0] ? colors.cyan(`[${label}]`) : colors.dim(` ${label} `);
    });
    const left = ` ${colors.bold("Isard")}  ${tabs.length > 1 ? `${tabs.join(" ")}  ` : ""}${colors.dim(plainLine(title))}`;
    return spread(left, `${colors[CONNECTION_COLORS[this.connection]](`● ${this.connection}`)} `, width);
  }

  private titleLine({ title, list, summary }: Page, width: number): string {
    const { bold, dim, yellow } = this.options.colors;
    const marks = list.markedRows.length > 0 ? `  ${yellow(`${list.markedRows.length} marked`)}` : "";
    const filter = list.filter ? `  ${yellow(`/${list.filter}`)}` : "";
    const left = this.filterField
      ? ` ${yellow("/")}${fieldLine(this.filterField, width - 16)}`
      : ` ${bold(plainLine(title))}${filter}${marks}  ${dim(list.all.length > 0 ? summary() : "")}`;
    return spread(left, `${dim(list.position)} `, width);
  }

  private statusText({ list }: Page): string {
    const { red, yellow } = this.options.colors;
    const task = [...this.tasks].at(-1);
    if (task && this.isQuitting)
      return `${plainLine(task.status)} ${yellow("Isard quits after this; Ctrl-C quits now.")}`;
    if (task) return plainLine(task.status);
    return list.error ? red(plainLine(list.error.message)) : yellow(this.notice);
  }

  private hints(page: Page): Hint[] {
    if (this.dialogs.hints) return this.dialogs.hints;
    if (this.shellTask) return [["esc", "cancel"]];
    if (this.filterField) {
      return [
        ["enter", "keep the filter"],
        ["esc", "clear it"],
      ];
    }
    const offered = ACTION_KEYS.slice(0, 4).filter(({ action }) => page.actions[action]);
    return [
      ...offered.map(({ key, action }): Hint => [key, action]),
      ["enter", page.openRow ? "open" : "details"],
      ["/", "filter"],
      this.path.length > 1 ? ["esc", "back"] : ["q", "quit"],
      ["?", "keys"],
    ];
  }
}

/** The rows by which a key moves the cursor. */
function distanceOf(key: string, pageSize: number): number {
  const distances: Record<string, number> = {
    ...{ up: -1, k: -1, pageUp: -pageSize, home: -Infinity, g: -Infinity },
    ...{ down: 1, j: 1, pageDown: pageSize, end: Infinity, G: Infinity },
  };
  return distances[key] ?? 0;
}
