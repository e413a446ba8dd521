import { type Message, msg } from "../../../../common/messages/message";
import type { BatchResult } from "../../../../common/outcomes";
import { acceptBeforePrompt, type Selection } from "../../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../../operations/confirm-destructive";
import type { OperationContext } from "../../operations/operation-context";
import { runInBackground, type StallOptions } from "../background-work";
import type { AdminDeps } from "../deps";
import { requireManager, type UserByUsername, userSelector, usersOf } from "../directory";
import { listUsernames, refusalFor } from "./access";

/** Deletes users with all they own, and waits until they are gone, since the server reports no failure. */
export async function deleteUsers(
  deps: AdminDeps,
  input: ConfirmOptions & StallOptions & { selection: Selection },
  ctx: OperationContext,
): Promise<BatchResult<UserByUsername, void>> {
  const manager = await requireManager(deps, ctx);
  const selector = userSelector(await usersOf(deps, manager, ctx));
  const accept = acceptBeforePrompt(input, ctx);
  const { items, misses, single } = await selector.many(input.selection, { accept }, ctx);
  // The server refuses the whole list for one user who may not be deleted, so those are left out.
  const refused = items.flatMap((item) => {
    const error = refusalFor(manager, "delete-user", item.user);
    return error ? [{ item, ok: false as const, error }] : [];
  });
  const allowed = items.filter((item) => refused.every((refusal) => refusal.item !== item));
  if (allowed.length > 0) {
    const params = { count: allowed.length, names: listUsernames(allowed), server: deps.host };
    const details = await describeDeletion(deps, new Set(allowed.map(({ id }) => id)), ctx);
    await confirmDestructive({ question: msg("user-delete-question", params), details }, input, ctx);
  }
  const work = {
    send: (ids: string[]) => deps.adminApi.deleteUsers(ids, ctx.signal),
    unchangedIds: async () => (await usersOf(deps, manager, ctx)).map(({ id }) => id),
    stallSeconds: input.stallSeconds,
  };
  return { outcomes: [...refused, ...(await runInBackground(allowed, work, ctx))], misses, single };
}

async function describeDeletion(deps: AdminDeps, ids: Set<string>, { signal }: OperationContext): Promise<Message[]> {
  const [{ desktops, templates, deployments, media }, hasTrash] = await Promise.all([
    deps.adminApi.userDependents([...ids], signal),
    deps.api.hasTrash(signal),
  ]);
  const counts = { desktops: desktops.length, templates: templates.length, classes: deployments.length };
  const ofOthers = [...desktops, ...templates].filter(({ userId }) => !ids.has(userId)).length;
  return [
    ...(Object.values(counts).some(Boolean) ? [msg("user-delete-takes", counts)] : []),
    ...(ofOthers > 0 ? [msg("user-delete-takes-others", { count: ofOthers })] : []),
    ...(media.length > 0 ? [msg("user-delete-media", { count: media.length })] : []),
    msg(hasTrash ? "user-delete-to-trash" : "user-delete-for-good"),
    msg("user-delete-alternative"),
  ];
}
