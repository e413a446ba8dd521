import { IsardError } from "../../../../common/errors";
import { type Message, msg } from "../../../../common/messages/message";
import { foldName, looseName } from "../../../../common/names/normalize";
import { type AssignableRole, type Group, isInGroup, type ManagedUser } from "../../../../common/users";
import type { Directory } from "../directory";
import type { PersonRow, RowProblem } from "./read-rows";
import { deriveUsername } from "./usernames";

export interface PlannedUser {
  line: number;
  username: string;
  name: string;
  email: string | null;
  role: AssignableRole;
  /** The group's name as the server has it, or as it will be created. */
  group: string;
}

export interface ImportPlan {
  create: PlannedUser[];
  /** The rows whose account exists. An import never changes one. */
  existing: { line: number; username: string }[];
  newGroups: string[];
  /** The rows that are left out. */
  problems: RowProblem[];
  /** What was left out of the file, and where an existing account differs from its row. */
  notices: Message[];
}

/** Decides what becomes of each row. After a part of it is done, the same rows give a plan for the rest. */
export function planImport(
  file: { people: PersonRow[]; problems: RowProblem[]; notices: Message[] },
  { users, groups }: Pick<Directory, "users" | "groups">,
): ImportPlan {
  const plan: ImportPlan = {
    create: [],
    existing: [],
    newGroups: [],
    problems: [...file.problems],
    notices: [...file.notices],
  };
  const groupOf = groupFinder(groups);
  const accounts = new AccountFinder(users);
  const rows = withoutRepeats(file.people, plan.problems).map((row) => {
    const group = groupOf(row.group);
    return { row, group, account: accounts.find(row, group) };
  });
  const claimed = new Set(rows.map(({ account }) => account));
  const taken = new Set([...users, ...file.people].map(({ username = "" }) => foldName(username)));
  const newGroups = new Map<string, string>();

  for (const { row, group, account } of rows) {
    const { line, name, role, email = null } = row;
    if (account) {
      plan.existing.push({ line, username: account.username });
      plan.notices.push(...describeDifferences(row, group, account));
      continue;
    }
    // Last year's student is now in another group, and must not get a second account.
    const [similar] = row.username ? [] : accounts.similarTo(row).filter((user) => !claimed.has(user));
    const username = row.username ?? deriveUsername(row, taken);
    if (similar) {
      plan.problems.push({ line, error: new IsardError("import-maybe-exists", { name, username: similar.username }) });
    } else if (username === undefined) {
      plan.problems.push({ line, error: new IsardError("import-needs-username", { name }) });
    } else {
      taken.add(foldName(username));
      const key = looseName(row.group);
      if (!group && !newGroups.has(key)) newGroups.set(key, row.group);
      plan.create.push({ line, username, name, email, role, group: group?.name ?? newGroups.get(key) ?? row.group });
    }
  }
  plan.problems.sort((a, b) => a.line - b.line);
  return { ...plan, newGroups: [...newGroups.values()] };
}

/** Returns a function that finds a group by its name. Letter case and accents count only between namesakes. */
function groupFinder(groups: Group[]): (name: string) => Group | undefined {
  const byName = indexBy(groups, ({ name }) => looseName(name));
  return (name) => {
    const alike = byName.get(looseName(name)) ?? [];
    return alike.find((group) => group.name === name) ?? alike[0];
  };
}

/** Keeps the first row of each user name. Rows without one repeat each other when all their fields do. */
function withoutRepeats(people: PersonRow[], problems: RowProblem[]): PersonRow[] {
  const firstLines = new Map<string, number>();
  return people.filter(({ line, username, name, email, group }) => {
    const key = username === undefined ? `${nameKey(name)}\n${looseName(email ?? group)}` : foldName(username);
    const first = firstLines.get(key);
    if (first === undefined) firstLines.set(key, line);
    else problems.push({ line, error: new IsardError("import-repeated", { name: username ?? name, line: first }) });
    return first === undefined;
  });
}

function describeDifferences({ line, name }: PersonRow, group: Group | undefined, account: ManagedUser): Message[] {
  const params = { line, username: account.username };
  if (nameKey(account.name) !== nameKey(name)) return [msg("import-other-name", { ...params, name: account.name })];
  return [
    ...(group && isInGroup(account, group.id) ? [] : [msg("import-other-group", params)]),
    ...(account.active ? [] : [msg("import-disabled", params)]),
  ];
}

/** Finds the existing account of a row, among any number of users. */
class AccountFinder {
  private readonly byUsername: Map<string, ManagedUser[]>;
  private readonly byName: Map<string, ManagedUser[]>;
  private readonly byEmail: Map<string, ManagedUser[]>;

  constructor(users: ManagedUser[]) {
    this.byUsername = indexBy(users, ({ username }) => foldName(username));
    this.byName = indexBy(users, ({ name }) => nameKey(name));
    this.byEmail = indexBy(users, ({ email }) => foldName(email ?? ""));
  }

  /** The account of the row's user name. Without one, it needs the same name, and the same address or else group. */
  find(row: PersonRow, group: Group | undefined): ManagedUser | undefined {
    if (row.username) return this.byUsername.get(foldName(row.username))?.[0];
    const namesakes = this.namesakes(row);
    return (
      namesakes.find(({ email }) => email && row.email) ?? namesakes.find((user) => group && isInGroup(user, group.id))
    );
  }

  /** The accounts that could be the row's person. */
  similarTo(row: PersonRow): ManagedUser[] {
    return [...(row.email ? (this.byEmail.get(foldName(row.email)) ?? []) : []), ...this.namesakes(row)];
  }

  /** The users of the row's name, except those whose address shows that they are somebody else. */
  private namesakes({ name, email }: PersonRow): ManagedUser[] {
    const users = this.byName.get(nameKey(name)) ?? [];
    return users.filter((user) => !email || !user.email || foldName(user.email) === foldName(email));
  }
}

/** A name without its accents, capitals and punctuation. `Vidal, Aina` gives the same as `Aina Vidal`. */
function nameKey(name: string): string {
  return looseName(name.split(",").reverse().join("")).replace(/[^\p{L}\p{N}]/gu, "");
}

function indexBy<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const index = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const list = index.get(key);
    if (list) list.push(item);
    else index.set(key, [item]);
  }
  return index;
}
