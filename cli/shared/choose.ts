import { IsardError } from "../../src/common/errors";
import { msg } from "../../src/common/messages/message";
import type { Named } from "../../src/common/model";
import { looseName } from "../../src/common/names/normalize";
import {
  isPattern,
  type MatchStrictness,
  type NameKind,
  resolveName,
  type Selection,
  selectNames,
} from "../../src/main/services/names/resolve";
import type { CommandContext } from "../context";

/** Where a command's NAME comes from. */
export interface Source<T> {
  kind: NameKind;
  list: () => Promise<T[]>;
  accept: MatchStrictness;
  /** What the picker offers, unless that leaves nothing. */
  pickerFilter?: (item: T) => boolean;
  /** Shown beside the name in the picker. */
  hint?: (item: T) => string | undefined;
  numbered?: boolean;
}

export interface Targets<T> extends Selection<T> {
  /** One plain name, or a pick: the command then prints one result and fails as any other. */
  single: boolean;
}

/** For a command whose prompt shows the real name. Without that prompt, only the exact name will do. */
export function acceptBeforePrompt({ io }: CommandContext, yes: boolean | undefined): MatchStrictness {
  return !yes && io.prompter.canAsk ? "typo" : "exact";
}

/** The one that was named, or on a terminal the one that is picked. */
export async function chooseOne<T extends Named>(
  context: CommandContext,
  name: string | undefined,
  source: Source<T>,
): Promise<T> {
  if (name === undefined) return pick(context, source);
  return resolveName(await source.list(), name, source.kind, { ...context.ctx, accept: source.accept });
}

/** Several names, globs or `--all`. A name that leads nowhere is reported with the results. */
export async function chooseMany<T extends Named>(
  context: CommandContext,
  names: readonly string[],
  source: Source<T> & { all?: boolean },
): Promise<Targets<T>> {
  const { kind, accept, all } = source;
  if (all && names.length > 0) {
    throw new IsardError("usage", { problem: "Names cannot be given with --all.", hint: "Give one or the other." });
  }
  if (all) return { items: await source.list(), misses: [], single: false };
  const [first] = names;
  if (first === undefined) return { items: [await pick(context, source)], misses: [], single: true };

  const listed = await source.list();
  refuseSplitName(listed, names, kind);
  const selection = await selectNames(listed, names, kind, { ...context.ctx, accept });
  const [miss] = selection.misses;
  if (miss && names.length === 1) throw miss.error;
  return { ...selection, single: names.length === 1 && !isPattern(listed, first) };
}

/** `delete Office 2` must not delete "Office". Words that are each a whole name are taken as meant. */
function refuseSplitName(listed: readonly Named[], words: readonly string[], kind: NameKind): void {
  if (words.length < 2) return;
  const known = new Set(listed.map(({ name }) => looseName(name)));
  const typed = words.map(looseName);
  for (const { name } of listed) {
    const parts = looseName(name).split(/\s+/);
    if (parts.every((part) => known.has(part)) || parts.length < 2) continue;
    if (!typed.some((_, start) => parts.every((part, offset) => typed[start + offset] === part))) continue;
    throw new IsardError("usage", {
      problem: `Without quotes, "${name}" is read as ${parts.length} names, so nothing was done.`,
      hint: `Put the ${kind.noun}'s name in quotes. If you meant several, give each name in full.`,
    });
  }
}

async function pick<T extends Named>({ io }: CommandContext, source: Source<T>): Promise<T> {
  const { kind, list, pickerFilter = () => true, hint, numbered } = source;
  if (!io.prompter.canAsk) {
    const advice = `Name one; \`${kind.listCommand}\` shows them. In a terminal you can pick from a list.`;
    throw new IsardError("usage", { problem: `No ${kind.noun} was named.`, hint: advice });
  }
  const listed = await list();
  if (listed.length === 0) throw new IsardError("name-none-to-pick", { ...kind });
  const offered = listed.some(pickerFilter) ? listed.filter(pickerFilter) : listed;
  const choices = offered.map((item) => ({ value: item, label: item.name, hint: hint?.(item) }));
  const picked = await io.prompter.choose(msg("name-pick", { ...kind }), choices, { numbered });
  // The picker may have been open for a long time.
  return (await list()).find(({ id }) => id === picked.id) ?? picked;
}
