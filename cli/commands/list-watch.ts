import type { IsardError } from "../../src/common/errors";
import { applyListUpdate, type LiveList } from "../../src/common/live-list";
import type { Desktop } from "../../src/common/model";
import { sortByName } from "../../src/common/names/normalize";
import type { CommandContext } from "../context";
import { CLEAR_SCREEN } from "../io/colors";
import type { Io } from "../io/io";
import { tabSeparated } from "../io/table";
import { desktopJson } from "../json/desktop";
import { DESKTOP_COLUMNS } from "../shared/desktop-table";

type View = (rows: Desktop[]) => void | Promise<void>;

/** `list --watch`: runs until it is interrupted, or the session ends. */
export async function watch(
  { account, io, signal }: CommandContext,
  wanted: (desktop: Desktop) => boolean,
): Promise<void> {
  const feed = account.watcher.desktops;
  const session = account.session;
  const view = io.json ? jsonLines(io) : io.stdout.isTTY ? screen(io) : changedLines(io);
  let list: LiveList<Desktop, IsardError> = {};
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
      if (list.items) Promise.resolve(view(sortByName(list.items.filter(wanted)))).catch(reject);
    });
  }).finally(() => unsubscribe());
}

/** The whole list on one line, whenever it differs. */
function jsonLines(io: Io): View {
  let last = "";
  return (rows) => {
    const line = `${io.toJson(rows.map(desktopJson))}\n`;
    if (line !== last) io.write(line);
    last = line;
  };
}

function screen(io: Io): View {
  return async (rows) => {
    const maxRows = Math.max((io.stdout.rows || 24) - 4, 1);
    const table = await io.table(DESKTOP_COLUMNS, rows.slice(0, maxRows));
    const more = rows.length > maxRows ? `${rows.length - maxRows} more do not fit. ` : "";
    io.write(`${CLEAR_SCREEN}${table}\n${io.outColors.dim(`${more}Watching; Ctrl-C ends it.`)}\n`);
  };
}

/** Every row at first, then a line for each that changes or goes. */
function changedLines(io: Io): View {
  let last = new Map<string, { row: Desktop; line: string }>();
  return (rows) => {
    const now = new Map(rows.map((row) => [row.id, { row, line: tabSeparated(DESKTOP_COLUMNS, [row]) }]));
    const changed = [...now].filter(([id, { line }]) => last.get(id)?.line !== line).map(([, { row }]) => row);
    const gone = [...last]
      .filter(([id]) => !now.has(id))
      .map(([, { row }]) => ({ ...row, state: "Deleted", ip: null }));
    last = now;
    io.write(tabSeparated(DESKTOP_COLUMNS, [...changed, ...gone]));
  };
}
