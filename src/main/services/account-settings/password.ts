import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import { describePasswordPolicy, describePasswordRule } from "../../../common/messages/password-rules";
import type { User } from "../../../common/model";
import { brokenPasswordRules, type PasswordPolicy } from "../../../common/password-policy";
import { can } from "../../../common/permissions";
import { envCredentials } from "../account/credentials";
import type { OperationContext } from "../operations/operation-context";
import type { AccountSettingsDeps } from "./deps";
import { changeEndsSession, signInAgain } from "./ended-session";

export interface Passwords {
  current: string;
  password: string;
}

/** The user and their password policy. It refuses an account whose password an identity provider keeps. */
export async function passwordPolicy(
  { api, settingsApi }: AccountSettingsDeps,
  { signal }: OperationContext,
): Promise<{ user: User; policy: PasswordPolicy }> {
  const user = await api.user(signal);
  if (!can(user, "change-password", user)) throw new IsardError("password-not-local", { provider: user.provider });
  return { user, policy: await settingsApi.passwordPolicy(signal) };
}

/** Changes the user's password. Without `passwords` it shows the policy and asks for them. */
export async function changePassword(
  deps: AccountSettingsDeps,
  input: { passwords?: Passwords },
  ctx: OperationContext,
): Promise<{ signedIn: boolean }> {
  const { user, policy } = await passwordPolicy(deps, ctx);
  const { current, password } = input.passwords ?? (await askPasswords(policy, user, ctx));
  checkNewPassword(policy, password, user);
  const endsSession = await changeEndsSession(deps);
  try {
    await deps.settingsApi.changePassword(current, password, ctx.signal);
  } catch (error) {
    if (isIsardError(error, "reply-lost")) throw new IsardError("password-change-unknown", { host: deps.host });
    // These refusals come after the session was ended.
    if (endsSession && isIsardError(error, "password-used-before", "request-invalid")) {
      await signInAgain(deps, user, current, ctx);
    }
    throw error;
  }
  const { form } = await envCredentials(deps.environment);
  if (form.password === current) ctx.prompter?.notify(msg("password-in-environment"));
  return { signedIn: !endsSession || (await signInAgain(deps, user, password, ctx)) };
}

function checkNewPassword(policy: PasswordPolicy, password: string, { username }: User): void {
  // Server 16 would store an empty password without checking the current one.
  if (password === "") throw new IsardError("new-password-empty");
  const broken = brokenPasswordRules(policy, password, username);
  if (broken.length === 0) return;
  const rules = broken.map((rule) => describePasswordRule(policy, rule).text).join("; ");
  throw new IsardError("new-password-against-policy", { rules });
}

async function askPasswords(policy: PasswordPolicy, user: User, { prompter }: OperationContext): Promise<Passwords> {
  if (!prompter?.canAsk) throw new IsardError("passwords-needed");
  const current = await prompter.secret(msg("ask-current-password"));
  for (const { message } of describePasswordPolicy(policy)) prompter.notify(message);
  const password = await prompter.secret(msg("ask-own-new-password"));
  checkNewPassword(policy, password, user);
  if ((await prompter.secret(msg("ask-own-new-password-again"))) !== password)
    throw new IsardError("new-passwords-differ");
  return { current, password };
}
