import { IsardError } from "../../../common/errors";
import { can } from "../../../common/permissions";
import type { UserApi } from "../../isardvdi/api";
import type { OperationContext } from "./operation-context";

/** Refuses a student. Actions call it before their first question, so that nobody answers only to be refused. */
export async function requirePermission(
  api: Pick<UserApi, "user">,
  permission: "manage-templates" | "manage-media" | "manage-classes",
  { signal }: OperationContext,
): Promise<void> {
  if (!can(await api.user(signal), permission)) throw new IsardError("teachers-only");
}
