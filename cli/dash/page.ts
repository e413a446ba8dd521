import type { Named } from "../../src/common/model";
import type { Outcome } from "../../src/common/outcomes";
import type { Account, DesktopRef, OperationContext } from "../../src/main/services";
import type { List } from "./list";

/** A label and its value in the details pane. One without a value is left out. */
export type Field = [label: string, value: string | null | undefined];

export type ActionName = "start" | "stop" | "restart" | "extend" | "view" | "shell";

/** One of the dashboard's lists, with what its rows offer. */
export interface Page<Row extends Named = Named> {
  title: string;
  /** The type leaves out the private members, so that a `Page<Desktop>` is a `Page`. */
  list: Pick<List<Row>, keyof List<Row>>;
  summary(): string;
  nameOf(row: Row): string;
  details(row: Row): Field[];
  /** Loads the details that the list lacks. */
  loadDetails?(row: Row, ctx: OperationContext): Promise<Field[]>;
  /** The page that Enter opens for a row. Without it, Enter shows the details. */
  openRow?(row: Row): Page;
  /** The actions on the selected rows. */
  actions: { [Name in ActionName]?: Action<Row>["run"] };
  /** Keeps the list up to date, until the returned function is called. */
  watch(onChange: () => void): () => void;
}

interface Action<Row> {
  /** Resolves to the outcomes, if it has one for each desktop. This is a method, so that a `Page<Desktop>` is a `Page`. */
  run(rows: [Row, ...Row[]], ctx: OperationContext): Promise<Outcome<Named, unknown>[] | undefined>;
}

/** What the pages need of the dashboard. */
export interface PageDeps {
  account: Account;
  /** The context of background work. */
  ctx: OperationContext;
  /** Shows a failure of work that outlasts its action, such as a start that fails at the hypervisor. */
  reportLater(outcomes: Promise<Outcome<Named, unknown>[]>): void;
  openShell(desktop: DesktopRef, ctx: OperationContext): Promise<undefined>;
  openConsole(...route: string[]): Promise<undefined>;
}
