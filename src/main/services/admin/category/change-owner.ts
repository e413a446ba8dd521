import { isDeepStrictEqual } from "node:util";
import { IsardError, reasonOf } from "../../../../common/errors";
import type { Named } from "../../../../common/model";
import type { Outcome } from "../../../../common/outcomes";
import type { OwnedKind } from "../../../isardvdi/admin/category";
import type { OperationContext } from "../../operations/operation-context";
import { runOnMany } from "../../operations/run-on-many";
import { changeOnce } from "../../operations/send-once";
import type { AdminDeps } from "../deps";
import type { StoredItem } from "./read-items";

/** Gives items to a user one by one, and puts back the sharing and co-teachers that the server clears. */
export async function changeOwners(
  deps: AdminDeps,
  items: StoredItem[],
  to: Named,
  ctx: OperationContext,
): Promise<Outcome<StoredItem, void>[]> {
  const outcomes = await runOnMany(items, { run: (item) => changeOwner(deps, item, to, ctx), limit: 1 }, ctx);
  // Media are shared last, even after a cancellation. Sharing detaches them from whatever the old owner still has.
  const media = outcomes.filter(({ ok, item }) => ok && item.kind === "media").map(({ item }) => item);
  const shared = await runOnMany(media, { run: (item) => restoreSharing(deps, "media", item) }, {});
  return outcomes.map((outcome) => shared.find(({ item }) => item === outcome.item) ?? outcome);
}

/** Gives one item to a user. Once begun it cannot be cancelled, since stopping half-way would lose its sharing. */
async function changeOwner(deps: AdminDeps, item: StoredItem, to: Named, ctx: OperationContext): Promise<void> {
  const { id, kind } = item;
  if (kind === "class") await changeClassOwner(deps, item, to, ctx);
  else if (kind !== "trash") await sendChange(deps, kind, id, to);
  if (kind === "template") await restoreSharing(deps, kind, item);
}

async function restoreSharing({ adminApi }: AdminDeps, kind: "template" | "media", item: StoredItem): Promise<void> {
  const { id, sharing } = item;
  if (!sharing?.categories && !sharing?.groups && !sharing?.users) return;
  const list = kind === "media" ? "categoryMedia" : "categoryDomains";
  await changeOnce(
    () => adminApi.saveSharing(kind, id, sharing),
    async () => (await adminApi[list]()).some((row) => row.id === id && isDeepStrictEqual(row.sharing, sharing)),
  ).catch(notRestored(item));
}

/** The server also removes the old owner from the co-teachers of every other class, so those are saved again too. */
async function changeClassOwner(deps: AdminDeps, item: StoredItem, to: Named, ctx: OperationContext): Promise<void> {
  const { api, adminApi } = deps;
  const before = await adminApi.categoryDeployments(ctx.signal);
  const coTaught = before.filter(({ coOwnerIds }) => coOwnerIds.includes(item.owner.id));
  const own = before.filter(({ id }) => item.deployments?.some((deployment) => deployment.id === id));
  const restore = (id: string, userIds: string[]): Promise<void> => {
    const isSaved = async (): Promise<boolean> => (await api.deploymentCoTeachers(id)).length === userIds.length;
    return changeOnce(() => api.saveDeploymentCoTeachers(id, userIds), isSaved).catch(notRestored(item));
  };
  try {
    for (const { id, coOwnerIds } of own) {
      await sendChange(deps, "deployment", id, to);
      const coTeachers = coOwnerIds.filter((userId) => userId !== to.id);
      if (coTeachers.length > 0) await restore(id, coTeachers);
    }
  } finally {
    for (const { id, coOwnerIds } of coTaught) await restore(id, coOwnerIds);
  }
}

/** Sends the change once. A second one would rename the item, as a namesake of itself. */
function sendChange({ adminApi }: AdminDeps, kind: OwnedKind, id: string, to: Named): Promise<void> {
  const list = kind === "deployment" ? "categoryDeployments" : kind === "media" ? "categoryMedia" : "categoryDomains";
  return changeOnce(
    () => adminApi.changeOwner(kind, id, to.id),
    async () => (await adminApi[list]()).some((row) => row.id === id && row.ownerId === to.id),
  );
}

function notRestored({ name }: Named): (error: unknown) => never {
  return (error) => {
    throw new IsardError("transfer-not-restored", { name, reason: reasonOf(error) });
  };
}
