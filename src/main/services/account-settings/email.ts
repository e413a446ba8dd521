import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { User } from "../../../common/model";
import { can } from "../../../common/permissions";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce } from "../operations/send-once";
import type { AccountSettingsDeps } from "./deps";
import { changeEndsSession, markSessionEnded } from "./ended-session";

/** A plausible address. The server takes any text, and may then wait for ever for it to be verified. */
const EMAIL = /^[^\s\p{C}@<>,;"]{1,64}@(?=.{1,189}$)[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+$/u;

/** The user, and whether the server lets them change their address. */
export async function accountDetails(
  { api, settingsApi }: AccountSettingsDeps,
  { signal }: OperationContext,
): Promise<User & { offersEmailChange: boolean }> {
  const user = await api.user(signal);
  return { ...user, offersEmailChange: user.provider === "local" || (await settingsApi.offersEmailChange(signal)) };
}

/** Changes the user's e-mail address. It asks first where that ends the session. */
export async function changeEmail(
  deps: AccountSettingsDeps,
  input: ConfirmOptions & { email: string },
  ctx: OperationContext,
): Promise<{ email: string; changed: boolean; signedIn: boolean }> {
  const { api, settingsApi, host } = deps;
  const { signal } = ctx;
  const email = input.email.trim();
  if (!EMAIL.test(email)) throw new IsardError("own-email-invalid", { email: email.slice(0, 100) });
  const user = await accountDetails(deps, ctx);
  if (!can(user, "change-email", user)) throw new IsardError("email-not-changeable");
  if (email === user.email) return { email, changed: false, signedIn: true };

  const send = (): Promise<void> => settingsApi.changeEmail(email, signal);
  if (!(await changeEndsSession(deps))) {
    await changeOnce(send, async () => (await api.user(signal)).email === email, signal);
    return { email, changed: true, signedIn: true };
  }
  const details = [msg("email-ends-session", { host })];
  await confirmDestructive(
    { question: msg("email-change-question", { email }), details, defaultsToYes: true },
    input,
    ctx,
  );
  // A lost reply is not looked up, since that would need a new sign-in.
  await send();
  await markSessionEnded(deps);
  return { email, changed: true, signedIn: false };
}
