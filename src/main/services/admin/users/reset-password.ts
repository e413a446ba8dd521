import { IsardError, isIsardError } from "../../../../common/errors";
import { msg } from "../../../../common/messages/message";
import type { PasswordSlip } from "../../../../common/users";
import type { Ref } from "../../names/selector";
import type { OperationContext } from "../../operations/operation-context";
import type { AdminDeps } from "../deps";
import { readDirectory, userSelector } from "../directory";
import { requireAllowed } from "./access";
import { generatePassword } from "./passwords";

/** Gives a user a new password, which is generated unless `input` has one. The server signs the user out. */
export async function resetPassword(
  deps: AdminDeps,
  input: { user: Ref; password?: string },
  ctx: OperationContext,
): Promise<PasswordSlip> {
  const { manager, users, groups } = await readDirectory(deps, ctx);
  const { user } = await userSelector(users).one(input.user, { accept: "confirm" }, ctx);
  const { id, username, name } = user;
  requireAllowed(manager, "reset-password", user);
  // The server takes an empty password as no change, and reports success.
  if (input.password === "") throw new IsardError("user-password-empty");
  const policy = await deps.adminApi.userPasswordPolicy(id, ctx.signal);
  const password = input.password ?? generatePassword(policy, username);
  await deps.adminApi.editUser(id, { password }, ctx.signal).catch((error: unknown) => {
    // The only way to look a password up is to sign in with it, which would end the user's session.
    throw isIsardError(error, "reply-lost") ? new IsardError("user-password-unknown", { username }) : error;
  });
  if (policy.expirationDays > 0) ctx.prompter?.notify(msg("user-password-expired", { username }));
  if (!user.active) ctx.prompter?.notify(msg("user-is-disabled", { username }));
  return { username, name, group: groups.find((group) => group.id === user.groupId)?.name ?? "", password };
}
