import { IsardError, isIsardError, usageError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import { type Noun, nounParams } from "../../../common/messages/nouns";
import type { Named } from "../../../common/model";
import { looseName } from "../../../common/names/normalize";
import type { NameMiss } from "../../../common/outcomes";
import type { ConfirmOptions } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { globMatcher, isGlob } from "./glob";
import { matchName } from "./match";
import { type MatchStrictness, resolveName } from "./resolve";

/** One thing: by its id, or by a name or id as the user typed it. With no name, the user picks from a list. */
export type Ref = { id: string } | { name: string | undefined };

/** Several things: by their ids, by names and globs as the user typed them, or all. With no names, the user picks one. */
export type Selection = { ids: readonly string[] } | { names: readonly string[] } | { all: true };

export interface Selected<T> {
  /** Each item once, in the order named. */
  items: T[];
  /** The items that the user named or picked one by one, as opposed to by a glob, a list of ids or "all". */
  named: ReadonlySet<T>;
  misses: NameMiss[];
  /** The user named or picked one thing, without a glob. */
  single: boolean;
}

export interface SelectOptions<T> {
  accept: MatchStrictness;
  /** The picker offers only these items, unless that leaves none. */
  pickerFilter?: (item: T) => boolean;
}

export interface NameSource<T> {
  noun: Noun;
  list: (ctx: OperationContext) => Promise<T[]>;
  /** Whether `get` finds an item by this id, where an item has several. */
  hasId?: (item: T, id: string) => boolean;
  /** The error for an id that is not listed. By default it is `name-unknown`. */
  unlisted?: () => IsardError;
  /** Throws for a typed name that must not be matched at all. */
  checkName?: (name: string, items: readonly T[]) => void;
  /** Text beside an item's name in the picker. */
  hint?: (item: T) => string | undefined;
  numbered?: boolean;
}

/** The strictness for an action whose confirmation shows the real name. Without that prompt, only the exact name does. */
export function acceptBeforePrompt({ confirmed }: ConfirmOptions, { prompter }: OperationContext): MatchStrictness {
  return !confirmed && prompter?.canAsk ? "typo" : "exact";
}

/** Finds the items of one kind that the user means. */
export class Selector<T extends Named> {
  constructor(private readonly source: NameSource<T>) {}

  list(ctx: OperationContext): Promise<T[]> {
    return this.source.list(ctx);
  }

  /** A selector over a part of the list. */
  narrow(filter: (items: T[]) => T[]): Selector<T> {
    return new Selector({ ...this.source, list: async (ctx) => filter(await this.list(ctx)) });
  }

  async get(id: string, ctx: OperationContext): Promise<T> {
    const item = (await this.list(ctx)).find((listed) => listed.id === id || this.source.hasId?.(listed, id));
    if (!item) throw this.unlisted(id);
    return item;
  }

  async one(ref: Ref, options: SelectOptions<T>, ctx: OperationContext): Promise<T> {
    if ("id" in ref) return this.get(ref.id, ctx);
    if (ref.name === undefined) return this.pick(options, ctx);
    const listed = await this.list(ctx);
    this.source.checkName?.(ref.name, listed);
    return resolveName(listed, ref.name, { noun: this.source.noun, accept: options.accept }, ctx);
  }

  /** A name that matches nothing is returned as a miss, unless it is the only one. Ids that are gone are left out. */
  async many(selection: Selection, options: SelectOptions<T>, ctx: OperationContext): Promise<Selected<T>> {
    if ("names" in selection) {
      if (selection.names.length > 0) return this.byNames(selection.names, options, ctx);
      const picked = await this.pick(options, ctx);
      return { items: [picked], named: new Set([picked]), misses: [], single: true };
    }
    const ids = "ids" in selection ? new Set(selection.ids) : undefined;
    const items = (await this.list(ctx)).filter(({ id }) => ids?.has(id) ?? true);
    if (ids && items.length === 0) throw this.unlisted([...ids].join(", "));
    return { items, named: new Set(), misses: [], single: false };
  }

  private async byNames(
    names: readonly string[],
    { accept }: SelectOptions<T>,
    ctx: OperationContext,
  ): Promise<Selected<T>> {
    const { noun, checkName } = this.source;
    const listed = await this.list(ctx);
    for (const name of names) checkName?.(name, listed);
    refuseSplitName(listed, names, noun);

    const items = new Set<T>();
    const named = new Set<T>();
    const misses: NameMiss[] = [];
    for (const query of names) {
      try {
        // A real name wins over a glob that looks the same.
        if (isGlob(query) && matchName(listed, query).quality !== "exact") {
          for (const item of expandGlob(listed, query, noun)) items.add(item);
        } else {
          const item = await resolveName(listed, query, { noun, accept }, ctx);
          items.add(item);
          named.add(item);
        }
      } catch (error) {
        if (names.length === 1 || !isIsardError(error) || error.kind === "cancelled") throw error;
        misses.push({ query, error });
      }
    }
    return { items: [...items], named, misses, single: names.length === 1 && named.size === 1 };
  }

  private async pick({ pickerFilter = () => true }: SelectOptions<T>, ctx: OperationContext): Promise<T> {
    const { noun, hint, numbered } = this.source;
    const params = nounParams(noun);
    if (!ctx.prompter?.canAsk) throw usageError(msg("name-missing", params), msg("name-missing-hint", params));
    const listed = await this.list(ctx);
    if (listed.length === 0) throw new IsardError("name-none-to-pick", params);
    const offered = listed.some(pickerFilter) ? listed.filter(pickerFilter) : listed;
    const choices = offered.map((item) => ({ value: item, label: item.name, hint: hint?.(item) }));
    const picked = await ctx.prompter.choose(msg("name-pick", params), choices, { numbered });
    // The list is read again, since the picker may have been open for a long time.
    return (await this.list(ctx)).find(({ id }) => id === picked.id) ?? picked;
  }

  private unlisted(query: string): IsardError {
    return this.source.unlisted?.() ?? new IsardError("name-unknown", { ...nounParams(this.source.noun), query });
  }
}

function expandGlob<T extends Named>(items: readonly T[], pattern: string, noun: Noun): T[] {
  const matches = globMatcher(pattern);
  const found = items.filter(({ name }) => matches(name));
  if (found.length === 0) throw new IsardError("name-pattern-unmatched", { ...nounParams(noun), pattern });
  return found;
}

/**
 * Refuses a name with spaces that was typed without quotes, so that `Office 2` does not select "Office". Words that
 * are each a whole name are taken as meant.
 */
function refuseSplitName(listed: readonly Named[], words: readonly string[], noun: Noun): void {
  if (words.length < 2) return;
  const known = new Set(listed.map(({ name }) => looseName(name)));
  const typed = words.map(looseName);
  for (const { name } of listed) {
    const parts = looseName(name).split(/\s+/);
    if (parts.every((part) => known.has(part)) || parts.length < 2) continue;
    if (!typed.some((_, start) => parts.every((part, offset) => typed[start + offset] === part))) continue;
    throw usageError(msg("name-split", { name, count: parts.length }), msg("name-split-hint", { noun }));
  }
}
