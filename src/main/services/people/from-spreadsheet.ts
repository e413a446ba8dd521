import { IsardError } from "../../../common/errors";
import { type Message, msg } from "../../../common/messages/message";
import type { Member } from "../../../common/model";
import { studentTitle } from "../../../common/names/students";
import type { UserApi } from "../../isardvdi/api";
import type { ConfirmOptions } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { isOneCell } from "../spreadsheets/header";
import { readSpreadsheet, type SpreadsheetSource } from "../spreadsheets/read";
import { PERSON_COLUMNS } from "./columns";
import { RowMatcher } from "./match-rows";

/** The most characters of a row that a message quotes, and the most line numbers that an error lists. */
const MAX_QUOTED = 80;
const MAX_LINES = 20;

export interface SpreadsheetMatches {
  /** The people that a row names without doubt, each with the first such row's line. */
  matched: { line: number; user: Member }[];
  /** The rows that match nobody, or several `candidates`. */
  unmatched: { line: number; text: string; candidates: Member[]; problem: Message }[];
  /** What was left out of the file. */
  notices: Message[];
}

/** Matches each row of a spreadsheet with the users of the school. It changes nothing. */
export async function matchSpreadsheet(
  { api }: { api: UserApi },
  { source }: { source: SpreadsheetSource },
  ctx: OperationContext,
): Promise<SpreadsheetMatches> {
  const { header, rows, notices } = await readSpreadsheet(source, PERSON_COLUMNS);
  const matcher = new RowMatcher(await api.findPeople("users", "", ctx.signal));
  // A lone title, such as "Students", does not say what the cells below it hold.
  const hasColumns = header !== undefined && (!isOneCell(header.row) || header.columns.has("lastNameFirst"));
  const matched = new Map<string, SpreadsheetMatches["matched"][number]>();
  const unmatched: SpreadsheetMatches["unmatched"] = [];
  for (const { line, cells, values } of rows) {
    const candidates = hasColumns ? matcher.matchColumns(values) : matcher.matchCells(cells);
    const [user] = candidates;
    if (user && candidates.length === 1) {
      if (!matched.has(user.id)) matched.set(user.id, { line, user });
      continue;
    }
    // Only the columns that name the person are quoted, since another may hold a password.
    const shown = hasColumns ? Object.values(values) : cells;
    const text = shown.filter(Boolean).join(", ").slice(0, MAX_QUOTED);
    const names = candidates.map(title).join(", ");
    const problem = user
      ? msg("roster-row-ambiguous", { line, text, names })
      : text
        ? msg("roster-row-unknown", { line, text })
        : msg("roster-row-nameless", { line });
    unmatched.push({ line, text, candidates, problem });
  }
  return { matched: [...matched.values()], unmatched, notices };
}

/** Matches a spreadsheet, and says who matched. If some row did not, it returns only once the user agrees to go on. */
export async function confirmSpreadsheet(
  deps: { api: UserApi },
  input: ConfirmOptions & { source: SpreadsheetSource },
  ctx: OperationContext,
): Promise<SpreadsheetMatches> {
  const { prompter } = ctx;
  const { path } = input.source;
  const matches = await matchSpreadsheet(deps, input, ctx);
  const { matched, unmatched, notices } = matches;
  for (const notice of notices) prompter?.notify(notice);
  for (const { line, user } of matched) prompter?.notify(msg("roster-row-matched", { line, name: title(user) }));
  for (const { problem } of unmatched) prompter?.notify(problem);
  if (matched.length === 0) throw new IsardError("roster-nobody-matched", { path });
  if (unmatched.length === 0 || input.confirmed) return matches;

  if (!prompter?.canAsk) {
    const numbers = unmatched.slice(0, MAX_LINES).map(({ line }) => line);
    const lines = numbers.join(", ") + (unmatched.length > MAX_LINES ? ", …" : "");
    throw new IsardError("roster-rows-unmatched", { path, lines, count: unmatched.length });
  }
  const question = msg("roster-go-on-question", { count: matched.length });
  if (!(await prompter.confirm(question, { default: false }))) throw new IsardError("declined");
  return matches;
}

function title(user: Member): string {
  return studentTitle({ student: user, username: user.username });
}
