import type { Member } from "../../../common/model";
import { foldName, looseName } from "../../../common/names/normalize";
import type { SpreadsheetRow } from "../spreadsheets/read";
import type { PersonColumn } from "./columns";

/** How many cells of a row without a header are tried, and how many words of a name. */
const MAX_PARTS = 12;

/** Finds the people that a spreadsheet's row can mean. Only a whole user name or a whole name matches. */
export class RowMatcher {
  private readonly byUsername = new Map<string, Member[]>();
  private readonly byName = new Map<string, Member[]>();

  constructor(people: readonly Member[]) {
    const add = (index: Map<string, Member[]>, key: string, person: Member): void => {
      if (key) index.set(key, [...(index.get(key) ?? []), person]);
    };
    for (const person of people) {
      add(this.byUsername, foldName(person.username ?? ""), person);
      add(this.byName, nameWords(person.name).join(" "), person);
    }
  }

  /** Matches by user name, else by full name. A teacher's search gives no addresses, so one counts as a user name. */
  matchColumns(values: SpreadsheetRow<PersonColumn>["values"]): Member[] {
    const { username, email, firstName, lastName, secondLastName, fullName, lastNameFirst = "" } = values;
    const words = nameWords(lastNameFirst).slice(0, MAX_PARTS);
    const rotations = words.map((_, start) => [...words.slice(start), ...words.slice(0, start)].join(" "));
    const attempts = [
      this.withUsernames([username]),
      this.withUsernames([email]),
      this.withNames([fullName, [firstName, lastName, secondLastName].join(" ")]),
      this.withNames(lastNameFirst.includes(",") ? [lastNameFirst] : rotations.slice(1)),
      this.withUsernames([fullName, lastName ? undefined : firstName]),
    ];
    return attempts.find((people) => people.length > 0) ?? [];
  }

  /** Matches a row without titles. Any cell may be a user name or a name, and a name may fill two or three cells. */
  matchCells(allCells: readonly string[]): Member[] {
    // An e-mail program writes `Aina Vidal <aina@example.org>`.
    const parts = allCells.flatMap((cell) => cell.split(/[<>]/)).map((cell) => cell.trim());
    const cells = parts.filter(Boolean).slice(0, MAX_PARTS);
    const names = cells.flatMap((cell, index) => {
      const [second, third] = cells.slice(index + 1);
      const ofTwo = second ? [`${cell} ${second}`, `${second} ${cell}`] : [];
      return [cell, ...ofTwo, ...(third ? [`${cell} ${second} ${third}`, `${third} ${cell} ${second}`] : [])];
    });
    const named = this.withNames(names);
    // Among several cells the case must match too, so that the `Aina` of `Aina;Vidal` is not the user `aina`.
    const users = this.withUsernames(cells).filter(
      ({ username }) => cells.length === 1 || username?.includes("@") || cells.includes(username ?? ""),
    );
    const both = users.filter((user) => named.includes(user));
    return both.length > 0 ? both : [...users, ...named];
  }

  private withUsernames(texts: (string | undefined)[]): Member[] {
    return [...new Set(texts.flatMap((text = "") => this.byUsername.get(foldName(text)) ?? []))];
  }

  private withNames(texts: (string | undefined)[]): Member[] {
    return [...new Set(texts.flatMap((text = "") => this.byName.get(nameWords(text).join(" ")) ?? []))];
  }
}

/** The words of a name, first name first, without case, accents, punctuation or the `i` or `y` between last names. */
function nameWords(name: string): string[] {
  const ordered = looseName(name).split(",").reverse().join(" ");
  const words = ordered.replace(/l[·.]l/g, "ll").match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.filter((word, index) => !["i", "y"].includes(word) || index === 0 || index === words.length - 1);
}
