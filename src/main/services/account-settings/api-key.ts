import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import { can } from "../../../common/permissions";
import type { ApiKeyStatus } from "../../isardvdi/account-settings-api";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce } from "../operations/send-once";
import type { AccountSettingsDeps } from "./deps";

/** Whether the server holds an API key for the user, and until when. It never gives the key itself. */
export async function apiKeyStatus(
  { api, settingsApi }: AccountSettingsDeps,
  { signal }: OperationContext,
): Promise<ApiKeyStatus> {
  if (!can(await api.user(signal), "create-api-key")) throw new IsardError("api-key-needs-teacher");
  return settingsApi.apiKeyStatus(signal);
}

/** Deletes the server's record of the API key, after a confirmation. Server 17 still accepts the key afterwards. */
export async function deleteApiKey(
  deps: AccountSettingsDeps,
  input: ConfirmOptions,
  ctx: OperationContext,
): Promise<{ deleted: boolean; worksUntil: string | null }> {
  const { settingsApi, host } = deps;
  const { signal } = ctx;
  const { exists, expiresAt } = await apiKeyStatus(deps, ctx);
  if (!exists) return { deleted: false, worksUntil: null };

  const keepsWorking = (await deps.transport.generation()) === "v4";
  const isInUse = (await deps.storedAccount.status()).credential !== "session";
  const details = keepsWorking
    ? [msg("api-key-keeps-working", { date: expiresAt?.slice(0, 10) ?? "?" })]
    : [msg("api-key-stops-working"), ...(isInUse ? [msg("api-key-in-use")] : [])];
  await confirmDestructive({ question: msg("api-key-delete-question", { host }), details }, input, ctx);
  await changeOnce(
    () => settingsApi.deleteApiKey(signal),
    async () => !(await settingsApi.apiKeyStatus(signal)).exists,
    signal,
  );
  return { deleted: true, worksUntil: keepsWorking ? expiresAt : null };
}
