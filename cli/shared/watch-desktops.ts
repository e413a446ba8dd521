import type { IsardError } from "../../src/common/errors";
import { applyListUpdate, type LiveList } from "../../src/common/live-list";
import type { Desktop } from "../../src/common/model";
import type { Feed } from "../../src/main/services";
import type { CommandContext } from "../context";
import { CLEAR_SCREEN } from "../io/colors";
import type { Io } from "../io/io";
import { type Column, tabSeparated } from "../io/table";

type View<Row> = (rows: Row[]) => void | Promise<void>;

interface WatchedList<Row> {
  feed: Pick<Feed<Row>, "subscribe">;
  /** Filters and sorts the feed's items. */
  select?: (items: Row[]) => Row[];
  columns: (rows: Row[]) => Column<Row>[];
  json: (rows: Row[]) => unknown;
}

/** `--watch` for a list of desktops. It runs until it is interrupted, or the session ends. */
export async function watchDesktops<Row extends Desktop>(
  { account, io, signal }: CommandContext,
  watched: WatchedList<Row>,
): Promise<void> {
  const { feed, select = (items) => items } = watched;
  const session = account.session;
  const view = io.json ? jsonLines(io, watched) : io.stdout.isTTY ? screen(io, watched) : changedLines(io, watched);
  let list: LiveList<Row, IsardError> = {};
  let isLost = false;
  let unsubscribe = (): void => {};
  await new Promise<void>((resolve, reject) => {
    signal.addEventListener("abort", () => resolve(), { once: true });
    unsubscribe = feed.subscribe((update) => {
      if (update.type === "error") {
        if (!list.items || update.error.kind === "signed-out") return reject(update.error);
        if (!isLost) io.warn(`${update.error.message} Trying again.`);
        isLost = true;
        return;
      }
      if (update.type === "list") {
        if (update.savedAt !== null) return;
        session.neverSignIn();
      }
      list = applyListUpdate(list, update);
      isLost = false;
      if (list.items) Promise.resolve(view(select(list.items))).catch(reject);
    });
  }).finally(() => unsubscribe());
}

/** The whole list on one line, whenever it differs. */
function jsonLines<Row>(io: Io, { json }: WatchedList<Row>): View<Row> {
  let last = "";
  return (rows) => {
    const line = `${io.toJson(json(rows))}\n`;
    if (line !== last) io.write(line);
    last = line;
  };
}

function screen<Row>(io: Io, { columns }: WatchedList<Row>): View<Row> {
  return async (rows) => {
    const maxRows = Math.max((io.stdout.rows || 24) - 4, 1);
    const table = await io.table(columns(rows), rows.slice(0, maxRows));
    const more = rows.length > maxRows ? `${rows.length - maxRows} more do not fit. ` : "";
    io.write(`${CLEAR_SCREEN}${table}\n${io.outColors.dim(`${more}Watching; Ctrl-C ends it.`)}\n`);
  };
}

/** Every row at first, then a line for each that changes or goes. */
function changedLines<Row extends Desktop>(io: Io, { columns }: WatchedList<Row>): View<Row> {
  let last = new Map<string, { row: Row; line: string }>();
  return (rows) => {
    const shown = columns(rows);
    const now = new Map(rows.map((row) => [row.id, { row, line: tabSeparated(shown, [row]) }]));
    const changed = [...now].filter(([id, { line }]) => last.get(id)?.line !== line).map(([, { row }]) => row);
    const gone = [...last]
      .filter(([id]) => !now.has(id))
      .map(([, { row }]) => ({ ...row, state: "Deleted", ip: null }));
    last = now;
    io.write(tabSeparated(shown, [...changed, ...gone]));
  };
}
