import { IsardError } from "../../../../common/errors";
import { type Message, msg } from "../../../../common/messages/message";
import type { User } from "../../../../common/model";
import type { BatchResult, Outcome } from "../../../../common/outcomes";
import { sleep } from "../../../system/time";
import { acceptBeforePrompt, type Selection } from "../../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../../operations/confirm-destructive";
import type { OperationContext } from "../../operations/operation-context";
import { changeOnce } from "../../operations/send-once";
import type { AdminDeps } from "../deps";
import { requireManager, type UserByUsername, userSelector, usersOf } from "../directory";
import { listUsernames, refusalFor } from "./access";

const PAUSE_MS = { first: 100, longest: 3000 };

export interface DeleteUsersInput extends ConfirmOptions {
  selection: Selection;
  /** How long to wait while the server deletes nobody. */
  timeoutSeconds?: number;
}

/** Deletes users with all they own, and waits until they are gone, since the server reports no failure. */
export async function deleteUsers(
  deps: AdminDeps,
  input: DeleteUsersInput,
  ctx: OperationContext,
): Promise<BatchResult<UserByUsername, null>> {
  const manager = await requireManager(deps, ctx);
  const selector = userSelector(await usersOf(deps, manager, ctx));
  const { items, misses, single } = await selector.many(
    input.selection,
    { accept: acceptBeforePrompt(input, ctx) },
    ctx,
  );
  // The server refuses the whole list for one user who may not be deleted, so those are left out.
  const allowed = items.filter(({ user }) => !refusalFor(manager, "delete-user", user));
  let left = new Set<string>();
  if (allowed.length > 0) {
    const ids = new Set(allowed.map(({ id }) => id));
    const question = msg("user-delete-question", {
      count: ids.size,
      names: listUsernames(allowed),
      server: deps.host,
    });
    await confirmDestructive({ question, details: await describeDeletion(deps, ids, ctx) }, input, ctx);
    await changeOnce(
      () => deps.adminApi.deleteUsers([...ids], ctx.signal),
      async () => (await stillListed(deps, manager, ids, ctx)).size < ids.size,
      ctx.signal,
    );
    left = await waitUntilDeleted(deps, manager, ids, input.timeoutSeconds ?? 60, ctx);
  }
  const outcomes = items.map((item): Outcome<UserByUsername, null> => {
    const error = left.has(item.id)
      ? new IsardError("user-not-deleted", { username: item.name })
      : refusalFor(manager, "delete-user", item.user);
    return error ? { item, ok: false, error } : { item, ok: true, value: null };
  });
  return { outcomes, misses, single };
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

async function stillListed(
  deps: AdminDeps,
  manager: User,
  ids: Set<string>,
  ctx: OperationContext,
): Promise<Set<string>> {
  return new Set((await usersOf(deps, manager, ctx)).map(({ id }) => id).filter((id) => ids.has(id)));
}

/** Returns the ids that are still listed when none has gone for `timeoutSeconds`. */
async function waitUntilDeleted(
  deps: AdminDeps,
  manager: User,
  ids: Set<string>,
  timeoutSeconds: number,
  ctx: OperationContext,
): Promise<Set<string>> {
  let left = ids;
  let progressAt = Date.now();
  for (let pause = PAUSE_MS.first; ; pause = Math.min(2 * pause, PAUSE_MS.longest)) {
    const amount = { done: ids.size - left.size, total: ids.size, unit: "items" } as const;
    ctx.progress?.({ step: msg("user-deleting"), amount });
    await sleep(pause, ctx.signal);
    const now = await stillListed(deps, manager, left, ctx);
    if (now.size < left.size) progressAt = Date.now();
    left = now;
    if (left.size === 0 || Date.now() - progressAt >= timeoutSeconds * 1000) return left;
  }
}
