import {
  type CategoryItem,
  DEFAULT_TRANSFER_KINDS,
  isTransferable,
  TRANSFER_KINDS,
  type TransferKind,
} from "../../../../common/category";
import { IsardError } from "../../../../common/errors";
import { type Message, msg } from "../../../../common/messages/message";
import { sortByName } from "../../../../common/names/normalize";
import type { BatchResult } from "../../../../common/outcomes";
import { can } from "../../../../common/permissions";
import type { ManagedUser } from "../../../../common/users";
import { acceptBeforePrompt, type Ref, type Selection, Selector } from "../../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../../operations/confirm-destructive";
import type { OperationContext } from "../../operations/operation-context";
import type { AdminDeps } from "../deps";
import { readDirectory, requireManager, userSelector, usersOf } from "../directory";
import { distinctNames } from "../distinct-names";
import { changeOwners } from "./change-owner";
import { readItems, type StoredItem } from "./read-items";

export interface TransferInput extends ConfirmOptions {
  /** The present owner. Without one, the selection is among everybody's items. */
  from?: Ref;
  to: Ref;
  selection: Selection;
  /** By default, named items may be of any kind, and "all" leaves out desktops. */
  kinds?: readonly TransferKind[];
}

/** The users who can own templates, classes and media, by name. Disabled ones are included, since a leaver may be. */
export async function listTeachers(deps: AdminDeps, ctx: OperationContext): Promise<ManagedUser[]> {
  const users = await usersOf(deps, await requireManager(deps, ctx), ctx);
  return sortByName(users.filter((user) => user.role !== "admin" && can(user, "manage-templates")));
}

/** Gives items to another user, after saying what else changes. Each result is the item's name afterwards. */
export async function transfer(
  deps: AdminDeps,
  input: TransferInput,
  ctx: OperationContext,
): Promise<BatchResult<CategoryItem, { name: string }>> {
  const accept = acceptBeforePrompt(input, ctx);
  const directory = await readDirectory(deps, ctx);
  const users = userSelector(directory.users);
  const from = input.from && (await users.one(input.from, { accept }, ctx)).user;
  const to = (await users.one(input.to, { accept }, ctx)).user;

  const everything = await readItems(deps, directory, TRANSFER_KINDS, ctx);
  const kinds: readonly string[] = input.kinds ?? ("all" in input.selection ? DEFAULT_TRANSFER_KINDS : TRANSFER_KINDS);
  const offered = everything.filter(
    (item) => kinds.includes(item.kind) && isTransferable(item) && (!from || item.owner.id === from.id),
  );
  const selector = new Selector({ noun: "item to transfer", list: async () => offered });
  const selected = await selector.many(input.selection, { accept }, ctx);
  const chosen = new Set(selected.items);
  const items = offered.filter((item) => chosen.has(item) && item.owner.id !== to.id);
  if (items.length === 0 && selected.items.length > 0) throw new IsardError("transfer-same-owner", { name: to.name });
  if (items.length === 0)
    throw selected.misses[0]?.error ?? new IsardError("transfer-nothing", { name: from?.name ?? "" });
  if (items.some(({ kind }) => kind !== "desktop") && !can(to, "manage-templates"))
    throw new IsardError("transfer-to-student", { name: to.name });

  const clashing = findClashes(items, everything, to);
  // The server would rename only some of a class's deployments, or hide the names that join them.
  const split = clashing.find(({ deployments = [] }) => deployments.length > 1);
  if (split) throw new IsardError("transfer-splits-class", { name: split.name, user: to.name });
  const question = msg("transfer-question", { count: items.length, name: to.name, username: to.username });
  await confirmDestructive({ question, details: describeTransfer(items, clashing, to) }, input, ctx);

  const outcomes = (await changeOwners(deps, items, to, ctx)).map((outcome) => {
    const { name } = outcome.item;
    return outcome.ok
      ? { ...outcome, value: { name: clashing.includes(outcome.item) ? `${name} (migrated)` : name } }
      : outcome;
  });
  return { outcomes, misses: selected.misses, single: false };
}

/** The items whose name the new owner will already have when their turn comes. */
function findClashes(items: StoredItem[], everything: StoredItem[], to: ManagedUser): StoredItem[] {
  const keyOf = ({ kind, name }: StoredItem): string => `${kind} ${name}`;
  const taken = new Set(everything.filter(({ owner }) => owner.id === to.id).map(keyOf));
  return items.filter((item) => taken.size === taken.add(keyOf(item)).size);
}

function describeTransfer(items: StoredItem[], clashing: StoredItem[], { name }: ManagedUser): Message[] {
  const has = (...kinds: TransferKind[]): boolean => items.some(({ kind }) => kinds.some((each) => each === kind));
  const lists = TRANSFER_KINDS.filter((kind) => has(kind)).map((kind) =>
    msg(`transfer-list-${kind}`, { names: distinctNames(items.filter((item) => item.kind === kind)) }),
  );
  return [
    ...lists,
    ...(has("media", "template", "class") ? [msg("transfer-keeps-sharing")] : []),
    ...(has("media") ? [msg("transfer-detaches-media")] : []),
    ...(has("template", "desktop") ? [msg("transfer-drops-hardware", { name })] : []),
    ...(has("desktop") ? [msg("transfer-desktop-effects")] : []),
    ...(clashing.length > 0 ? [msg("transfer-renames", { name, names: distinctNames(clashing) })] : []),
  ];
}
