import type { CodeRole, RegistrationCodes } from "../../../../common/groups";
import { msg } from "../../../../common/messages/message";
import type { Group } from "../../../../common/users";
import { acceptBeforePrompt, type Ref } from "../../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../../operations/confirm-destructive";
import type { OperationContext } from "../../operations/operation-context";
import { changeOnce } from "../../operations/send-once";
import type { AdminDeps } from "../deps";
import { findGroup } from "./list";

export interface RegistrationCodeInput extends ConfirmOptions {
  group: Ref;
  role: CodeRole;
  /** Without it, the code is only read, and is made if there is none. */
  change?: "renew" | "off";
}

export async function registrationCodes(
  deps: AdminDeps,
  input: { group: Ref },
  ctx: OperationContext,
): Promise<RegistrationCodes> {
  const { group } = await findGroup(deps, input.group, "typo", ctx);
  return deps.adminApi.registrationCodes(group.id, ctx.signal);
}

/** Returns a group's code for one role. It is read first, since the server's only way to make one replaces it. */
export async function registrationCode(
  deps: AdminDeps,
  input: RegistrationCodeInput,
  ctx: OperationContext,
): Promise<{ group: Group; code: string | null }> {
  const { adminApi } = deps;
  const { role, change } = input;
  const { group } = await findGroup(deps, input.group, change ? acceptBeforePrompt(input, ctx) : "substring", ctx);
  const { id, name } = group;
  const read = async (): Promise<string | null> => (await adminApi.registrationCodes(id, ctx.signal))[role];
  const old = await read();
  if (old === null ? change === "off" : change === undefined) return { group, code: old };

  if (old !== null) {
    const question = msg(change === "off" ? "group-code-off-question" : "group-code-renew-question", { name });
    await confirmDestructive({ question, details: [msg("group-code-stops-working")] }, input, ctx);
  } else if (role !== "user") {
    const details = [msg(role === "manager" ? "group-code-makes-managers" : "group-code-makes-teachers")];
    await confirmDestructive({ question: msg("group-code-create-question", { name }), details }, input, ctx);
  }
  await changeOnce(
    () => adminApi.resetRegistrationCode(id, role, change !== "off", ctx.signal),
    async () => (await read()) !== old,
    ctx.signal,
  );
  return { group, code: await read() };
}
