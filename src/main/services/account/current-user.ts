import type { Generation } from "../../../common/model";
import type { IsardApi } from "../../isardvdi/api";
import type { Transport } from "../../isardvdi/transport";
import type { OperationContext } from "../operations/operation-context";
import type { AccountStatus, StoredAccount } from "./stored-account";

export interface CurrentUser {
  user: Awaited<ReturnType<IsardApi["user"]>>;
  status: AccountStatus;
  generation: Generation;
}

/** Asks the server who is signed in. */
export async function currentUser(
  deps: { api: IsardApi; transport: Transport; storedAccount: StoredAccount },
  { signal }: OperationContext,
): Promise<CurrentUser> {
  const user = await deps.api.user(signal);
  return { user, status: await deps.storedAccount.status(), generation: await deps.transport.generation() };
}
