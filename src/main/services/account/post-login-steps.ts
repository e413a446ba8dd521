import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import { readClaims, type TokenClaims } from "../../isardvdi/auth/tokens";
import type { Environment } from "../../system/environment";
import { openWithDefaultApp } from "../../system/programs";
import type { OperationContext } from "../operations/operation-context";
import type { Prompter } from "../operations/prompter";
import { hostOf } from "./address";
import { askCategory, matchCategory } from "./categories";
import type { ProbedServer } from "./server-probe";

/** The steps that only the server's own web pages can complete, each with its error code and path. */
const WEB_STEPS = {
  "email-verification-required": ["step-verify-email", "/verify-email"],
  "password-reset-required": ["step-reset-password", "/reset-password"],
  "user-migration-required": ["step-migrate", "/export-user"],
} as const;

const MAX_STEPS = 8;
const CODE_ATTEMPTS = 3;

export interface PendingLogin {
  token: string;
  categoryId: string;
  /** The id or name of the category that the user named, so that it need not be asked again. */
  wantedCategory: string | undefined;
}

/** Completes the steps that the server requires after a login, such as a disclaimer, and returns the final token. */
export async function finishLogin(
  server: ProbedServer,
  login: PendingLogin,
  environment: Environment,
  ctx: OperationContext,
): Promise<string> {
  const { origin } = server.profile;
  let { token, categoryId } = login;
  for (let step = 0; step < MAX_STEPS; step++) {
    const claims = readClaims(token);
    if (!claims) break;
    if (claims.user && (claims.type === "login" || claims.type === "external")) return token;
    categoryId = claims.categoryId ?? categoryId;
    if (claims.type === "category-select") {
      const named = login.wantedCategory ? matchCategory(claims.categories, login.wantedCategory) : undefined;
      categoryId = (named ?? (await askCategory(claims.categories, ctx))).id;
    } else if (claims.type === "register" || claims.type === "re-register") {
      await register(server, token, claims, ctx.prompter);
    } else if (claims.type === "disclaimer-acknowledgement-required") {
      await acceptDisclaimer(server, token, ctx.prompter);
    } else {
      throw await sendToWebPage(origin, claims.type, environment, ctx.prompter);
    }
    token = await server.auth.continueLogin(categoryId, token);
  }
  throw new IsardError("step-unknown", { step: readClaims(token)?.type ?? "?", url: `${origin}/login` });
}

async function register(
  { auth, profile }: ProbedServer,
  token: string,
  { type }: TokenClaims,
  prompter?: Prompter,
): Promise<void> {
  const host = hostOf(profile.origin);
  if (!prompter?.canAsk) throw new IsardError("step-register", { host });
  for (let attempt = 1; attempt <= CODE_ATTEMPTS; attempt++) {
    const code = await prompter.text(msg(attempt === 1 ? "ask-code" : "ask-code-again", { host }));
    if (await auth.register(profile.generation, token, code.trim(), type === "re-register")) return;
  }
  throw new IsardError("code-refused", { host });
}

async function acceptDisclaimer({ auth, profile }: ProbedServer, token: string, prompter?: Prompter): Promise<void> {
  const host = hostOf(profile.origin);
  if (!prompter?.canAsk) throw new IsardError("step-disclaimer", { host });
  const { htmlToParagraphs } = await import("../../isardvdi/html");
  const paragraphs = (await auth.disclaimer(profile.generation, token)).flatMap(htmlToParagraphs);
  const details = paragraphs.map((text) => msg("disclaimer-paragraph", { text }));
  if (!(await prompter.confirm(msg("ask-disclaimer", { host }), { default: false, details }))) {
    throw new IsardError("step-disclaimer", { host });
  }
  await auth.acceptDisclaimer(token);
}

async function sendToWebPage(
  origin: string,
  type: string,
  environment: Environment,
  prompter?: Prompter,
): Promise<IsardError> {
  const [code, path] = Object.hasOwn(WEB_STEPS, type)
    ? WEB_STEPS[type as keyof typeof WEB_STEPS]
    : (["step-unknown", "/login"] as const);
  const url = origin + path;
  // A browser that fails to open is ignored, since the error gives the address too.
  if (prompter?.canAsk) await openWithDefaultApp(environment, url).catch(() => false);
  return new IsardError(code, { step: type, url });
}
