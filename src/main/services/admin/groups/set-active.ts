import { msg } from "../../../../common/messages/message";
import type { Named } from "../../../../common/model";
import type { BatchResult } from "../../../../common/outcomes";
import { listNames } from "../../names/resolve";
import { acceptBeforePrompt, type Ref } from "../../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../../operations/confirm-destructive";
import type { OperationContext } from "../../operations/operation-context";
import { runInBackground, type StallOptions } from "../background-work";
import type { AdminDeps } from "../deps";
import { usersOf } from "../directory";
import { refusalFor } from "../users/access";
import { findGroup } from "./list";

export interface SetGroupActiveInput extends ConfirmOptions, StallOptions {
  group: Ref;
  active: boolean;
}

/** Disables or enables the users whose main group this is. The results are named by user name. */
export async function setGroupActive(
  deps: AdminDeps,
  input: SetGroupActiveInput,
  ctx: OperationContext,
): Promise<BatchResult<Named, void>> {
  const { active, stallSeconds } = input;
  const { manager, group } = await findGroup(deps, input.group, active ? "exact" : acceptBeforePrompt(input, ctx), ctx);
  const unchanged = async () =>
    (await usersOf(deps, manager, ctx))
      .filter((user) => user.groupId === group.id && user.active !== active)
      .map((user) => ({ id: user.id, name: user.username, user }));

  const members = await unchanged();
  // The server would refuse the whole list for one of these.
  const leftOut = members.filter(({ user }) => refusalFor(manager, "disable-user", user));
  const users = members.filter((member) => !leftOut.includes(member));
  if (leftOut.length > 0) ctx.prompter?.notify(msg("group-users-left-out", { names: listNames(leftOut) }));
  if (!active && users.length > 0) {
    const question = msg("group-disable-question", { name: group.name, count: users.length, server: deps.host });
    await confirmDestructive({ question, details: [msg("group-disable-effects")] }, input, ctx);
  }
  const work = {
    send: (ids: string[]) => deps.adminApi.setUsersActive(ids, active, ctx.signal),
    unchangedIds: async () => (await unchanged()).map(({ id }) => id),
    stallSeconds,
  };
  return { outcomes: await runInBackground(users, work, ctx), misses: [], single: false };
}
