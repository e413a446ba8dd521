import { IsardError } from "../../../../common/errors";
import { type Message, msg } from "../../../../common/messages/message";
import { can } from "../../../../common/permissions";
import type { Group } from "../../../../common/users";
import type { GroupContents } from "../../../isardvdi/admin/groups";

import { acceptBeforePrompt, type Ref } from "../../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../../operations/confirm-destructive";
import type { OperationContext } from "../../operations/operation-context";
import { changeOnce } from "../../operations/send-once";
import type { AdminDeps } from "../deps";
import { distinctNames } from "../distinct-names";
import { findGroup } from "./list";

export interface DeletedGroup extends GroupContents {
  group: Group;
  /** False when it went to the manager's trash. */
  permanent: boolean;
}

/** Deletes a group, its users and all that they own, after showing what that is. */
export async function deleteGroup(
  deps: AdminDeps,
  input: ConfirmOptions & { group: Ref },
  ctx: OperationContext,
): Promise<DeletedGroup> {
  const { api, adminApi, host } = deps;
  const { signal } = ctx;
  const { manager, group } = await findGroup(deps, input.group, acceptBeforePrompt(input, ctx), ctx);
  const { id, name } = group;
  if (!can(manager, "delete-group", { own: id === manager.group.id })) throw new IsardError("group-is-own", { name });

  const [contents, hasTrash] = await Promise.all([adminApi.groupContents(id, signal), api.hasTrash(signal)]);
  const details = [...describeContents(contents), msg(hasTrash ? "group-delete-to-trash" : "delete-no-trash")];
  // Where nobody can be asked, the refusal still shows what --yes would delete.
  if (!input.confirmed && !ctx.prompter?.canAsk) for (const detail of details) ctx.prompter?.notify(detail);
  await confirmDestructive({ question: msg("group-delete-question", { name, server: host }), details }, input, ctx);
  await changeOnce(
    () => adminApi.deleteGroup(id, signal),
    async () => (await adminApi.groups(signal)).every((other) => other.id !== id),
    signal,
  );
  return { ...contents, group, permanent: !hasTrash };
}

function describeContents({ users, desktops, templates, deployments, media }: GroupContents): Message[] {
  if (users.length === 0) return [msg("group-delete-empty")];
  const memberIds = new Set(users.map(({ id }) => id));
  const ofOthers = [...templates, ...desktops].filter(({ userId }) => !memberIds.has(userId));
  const cases = [
    ["group-delete-users", users],
    ["group-delete-desktops", desktops],
    ["group-delete-templates", templates],
    ["group-delete-classes", deployments],
    ["group-delete-others", ofOthers],
    ["group-delete-media", media],
  ] as const;
  const lines = cases
    .filter(([, items]) => items.length > 0)
    .map(([code, items]) => msg(code, { count: items.length, names: distinctNames(items) }));
  return [...lines, msg("group-delete-alternative")];
}
