import { IsardError, isIsardError } from "../../../../common/errors";
import { type Message, msg } from "../../../../common/messages/message";
import { looseName } from "../../../../common/names/normalize";
import { ASSIGNABLE_ROLES, type AssignableRole } from "../../../../common/users";
import { PERSON_COLUMNS } from "../../people/columns";
import { isOneCell } from "../../spreadsheets/header";
import { readSpreadsheet, type SpreadsheetRow, type SpreadsheetSource } from "../../spreadsheets/read";
import { isFormulaError, isRoundedNumber } from "../../spreadsheets/rows";
import { checkUserFields, shorten, tidyName } from "../users/fields";

const COLUMNS = {
  ...PERSON_COLUMNS,
  group: ["group", "class", "cohort", "group1", "grup", "grup classe", "classe", "grupo", "grupo clase", "clase"],
  role: ["role", "rol"],
  category: ["category", "categoria"],
  password: ["password", "contrasenya", "contraseña"],
} as const;

type Column = keyof typeof COLUMNS;
type Values = SpreadsheetRow<Column>["values"];

const NAME_COLUMNS = ["firstName", "fullName", "lastNameFirst"] as const;

/** The words that a role column may have, without accents or capitals. */
const ROLE_WORDS: Record<AssignableRole, RegExp> = {
  user: /^(user|student|usuari[oa]?|alumn(e|o|a|at|ado)|estudiante?)(\/a)?$/,
  advanced: /^(advanced|teacher|avancat|avanzado|profess?or(a|at|ado)?|docente?)(\/a)?$/,
  manager: /^(manager|gestora?)(\/a)?$/,
};

const MAX_GROUP_NAME_LENGTH = 128;

/** A row whose fields are valid. */
export interface PersonRow {
  line: number;
  username: string | undefined;
  name: string;
  /** The given name and the last names where the file tells them apart, and otherwise the whole name. */
  nameParts: string[];
  email: string | undefined;
  role: AssignableRole;
  group: string;
}

export interface RowProblem {
  line: number;
  error: IsardError;
}

interface ReadOptions {
  /** The group of the rows that name none. */
  defaultGroup: string | undefined;
  categoryName: string;
}

/** Reads the people of a spreadsheet, and checks each row by itself. */
export async function readRows(
  source: SpreadsheetSource,
  options: ReadOptions,
): Promise<{ people: PersonRow[]; problems: RowProblem[]; notices: Message[] }> {
  const { path } = source;
  const { header, rows, notices } = await readSpreadsheet(source, COLUMNS, NAME_COLUMNS);
  const isPlainList = (!header || isOneCell(header.row)) && rows.every(isOneCell);
  const hasNames = NAME_COLUMNS.some((column) => header?.columns.has(column));
  if (header ? !hasNames || (isOneCell(header.row) && !isPlainList) : !isPlainList)
    throw new IsardError("import-no-name-column", { path });
  if (!header?.columns.has("group") && options.defaultGroup === undefined)
    throw new IsardError("import-no-group-column", { path });

  const people: PersonRow[] = [];
  const problems: RowProblem[] = [];
  for (const { line, cells, values } of rows) {
    try {
      // A cell beyond the header comes from an unquoted separator, which has moved the cells after it.
      if (header && cells.slice(header.row.cells.length).some(Boolean)) throw new IsardError("import-extra-cells");
      people.push({ line, ...readPerson(header ? values : { fullName: cells.find(Boolean) }, options) });
    } catch (error) {
      if (!isIsardError(error)) throw error;
      problems.push({ line, error });
    }
  }
  if (header?.columns.has("password")) notices.push(msg("import-passwords-ignored"));
  // A title that is not recognized may be that of the last names or the user names.
  const used = new Set(header?.columns.values());
  const unused = header?.row.cells.filter((title, position) => title && !used.has(position)) ?? [];
  if (unused.length > 0) notices.push(msg("import-columns-ignored", { names: unused.map(shorten).join(", ") }));
  return { people, problems, notices };
}

function readPerson(values: Values, { defaultGroup, categoryName }: ReadOptions): Omit<PersonRow, "line"> {
  const { username, email, category } = values;
  const failed = Object.values({ ...values, password: undefined }).find((cell) => cell && isFormulaError(cell));
  if (failed) throw new IsardError("import-formula-error", { value: shorten(failed) });
  if (username && isRoundedNumber(username))
    throw new IsardError("import-rounded-number", { username: shorten(username) });
  const { name, nameParts } = readName(values);
  checkUserFields({ username, name, email });
  // Without a user name, a heading such as `SMX 1B`, a total or a list of addresses would become accounts.
  if (username === undefined && /[:@\d]|^\P{L}*$|^total\b/iu.test(name))
    throw new IsardError("import-not-a-name", { name });
  if (category !== undefined && looseName(category) !== looseName(categoryName))
    throw new IsardError("import-other-category", { category: shorten(category), own: categoryName });
  const group = tidyName(values.group ?? defaultGroup ?? "");
  if (group === "") throw new IsardError("import-group-missing");
  if (group.length > MAX_GROUP_NAME_LENGTH)
    throw new IsardError("user-name-too-long", { name: shorten(group), max: MAX_GROUP_NAME_LENGTH });
  const role = ASSIGNABLE_ROLES.find((each) => ROLE_WORDS[each].test(looseName(values.role ?? "user")));
  if (!role) throw new IsardError("import-bad-role", { role: shorten(values.role ?? "") });
  return { username, name, nameParts, email, role, group };
}

function readName(values: Values): Pick<PersonRow, "name" | "nameParts"> {
  const { firstName, fullName, lastNameFirst } = values;
  const lastNames = tidyName(`${values.lastName ?? ""} ${values.secondLastName ?? ""}`);
  const given = tidyName(firstName ?? fullName ?? "");
  if (given && lastNames && (firstName || !given.includes(lastNames)))
    return { name: `${given} ${lastNames}`, nameParts: [given, lastNames] };
  const whole = tidyName(fullName ?? lastNameFirst ?? given);
  const [, before, after] = /^([^,]+?) ?, ?([^,]+)$/.exec(whole) ?? [];
  if (!before || !after) return { name: whole, nameParts: [whole] };
  return { name: !fullName && lastNameFirst ? `${after} ${before}` : whole, nameParts: [after, before] };
}
