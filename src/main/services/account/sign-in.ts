import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Named } from "../../../common/model";
import { type Credentials, samlStartUrl } from "../../isardvdi/auth/auth-api";
import { readClaims } from "../../isardvdi/auth/tokens";
import type { OperationContext } from "../operations/operation-context";
import type { Prompter } from "../operations/prompter";
import { hostOf } from "./address";
import { confirmApiKey, createApiKey } from "./api-key";
import type { BrowserDeps } from "./browser/choose";
import { findCategory, GuessedCategoryError, guessCategory } from "./categories";
import { parseFingerprint, readCaFile } from "./certificates";
import { envCredentials } from "./credentials";
import { askCredentials, chooseMethod, offerBrowser } from "./methods";
import { finishLogin } from "./post-login-steps";
import { type Profile, type Profiles, type SignInMethod, trustOf } from "./profiles";
import { type Connect, type ProbedServer, probeServer } from "./server-probe";
import { newSession, type SessionStore, type StoredSession, userOf } from "./session-store";
import type { AccountStatus, StoredAccount } from "./stored-account";

export interface SignInTarget {
  url?: string;
  /** The profile's name; a new one needs `url`. */
  profile?: string;
  category?: string;
  caFile?: string;
  /** The fingerprint of a certificate that the user has confirmed. */
  fingerprint?: string;
}

export interface SignInRequest extends SignInTarget {
  /** The sign-in method. By default it follows from the available credentials and from what the server offers. */
  method?: SignInMethod;
  credentials?: Credentials;
  /** A login token or an API key from elsewhere, in place of a method. */
  token?: string;
  /** Where that token came from, for an error. By default it is stdin. */
  tokenSource?: string;
  /** With the browser method, uses Edge or Chrome in place of the app's window. */
  installedBrowser?: boolean;
  /** Trades the session for an API key, after a confirmation. */
  apiKey?: boolean;
  /** The user has agreed to that already. */
  confirmed?: boolean;
  /** Whether to store the session. False keeps it in this process alone. */
  remember?: boolean;
}

export interface SignInResult {
  status: AccountStatus;
  /** The profile that was current before, if the sign-in changed that. */
  previousProfile: string | undefined;
  /** ISARD_TOKEN is set, and is used in place of the new session. */
  hasEnvironmentKey: boolean;
}

/** What a server offers before anyone signs in. */
export interface ServerLoginInfo {
  origin: string;
  host: string;
  fingerprint: string | undefined;
  categories: Named[];
  /** The chosen category. While it is null, `providers` is empty. */
  category: Named | null;
  providers: string[];
  /** The front end has a login window of its own, so an installed browser is a second way in. */
  hasLoginWindow: boolean;
}

export interface SignInDeps {
  frontEnd: BrowserDeps & { prompter: Prompter; profile?: string; autoSignIn?: boolean };
  profiles: Profiles;
  sessionStore: SessionStore;
  storedAccount: StoredAccount;
  connect: Connect;
  /** Removes a user's desktops from the SSH configuration, which is outside the session store. */
  forgetHosts: (profile: Profile) => Promise<unknown>;
}

export class SignIn {
  constructor(private readonly deps: SignInDeps) {}

  async options(target: SignInTarget, ctx: OperationContext): Promise<ServerLoginInfo> {
    const server = await probeServer(await this.profileFor(target), this.deps.connect, ctx, true);
    try {
      const { origin, fingerprint, generation } = server.profile;
      const categories = await server.auth.categories(generation);
      // An unknown category is ignored, so that the user can choose another when the saved one is gone.
      const named = await this.namedCategory(server, categories, target).catch((error: unknown) => {
        if (!isIsardError(error, "category-unknown")) throw error;
      });
      const category = named ?? (categories.length === 1 ? categories[0] : undefined) ?? null;
      const providers = category ? await server.auth.providers(category.id) : [];
      const hasLoginWindow = Boolean(this.deps.frontEnd.openLoginPage);
      return { origin, host: hostOf(origin), fingerprint, categories, category, providers, hasLoginWindow };
    } finally {
      server.connector.close();
    }
  }

  /** Signs in afresh. The profile becomes the current one, unless the front end was started with a named profile. */
  async run(request: SignInRequest, ctx: OperationContext): Promise<SignInResult> {
    const { profiles, frontEnd, storedAccount } = this.deps;
    if (request.apiKey) await confirmApiKey(request.confirmed, ctx);
    const { current: before } = await profiles.list();
    const { profile } = await this.signInTo(await this.profileFor(request), request, ctx, true);
    if (request.url !== undefined || request.profile !== undefined || !frontEnd.profile)
      await profiles.use(profile.name);
    return {
      status: await storedAccount.status(profile),
      previousProfile: before && before !== (await profiles.list()).current ? before : undefined,
      hasEnvironmentKey: Boolean(frontEnd.environment.env.ISARD_TOKEN),
    };
  }

  /** Signs in for a request that found no session. It does not change the current profile. */
  async signInAutomatically(profile: Profile, ctx: OperationContext): Promise<StoredSession> {
    return (await this.signInTo(profile, {}, ctx, false)).session;
  }

  private async profileFor({ url, profile: name, caFile, fingerprint }: SignInTarget): Promise<Profile> {
    const profile = await this.deps.profiles.target(url, name);
    return {
      ...profile,
      ca: caFile === undefined ? profile.ca : await readCaFile(this.deps.frontEnd.environment, caFile),
      fingerprint: fingerprint === undefined ? profile.fingerprint : parseFingerprint(fingerprint),
    };
  }

  private async signInTo(
    target: Profile,
    request: SignInRequest,
    ctx: OperationContext,
    mayTrust: boolean,
  ): Promise<{ profile: Profile; session: StoredSession }> {
    const { frontEnd, profiles, sessionStore, connect } = this.deps;
    await sessionStore.checkWritable();
    const server = await probeServer(target, connect, ctx, mayTrust);
    try {
      const { method, token } =
        request.token === undefined
          ? await this.logIn(server, request, ctx)
          : { method: target.method, token: await this.verifyPastedToken(server, request, ctx) };
      const category = readClaims(token)?.user?.categoryId || target.category;
      const profile = { ...server.profile, category, method };
      const keep = async (kept: string): Promise<StoredSession> => {
        const session = newSession(kept, profile.origin, server.auth.clockOffsetMs);
        await sessionStore.keep(profile, session, request.remember ?? true);
        return session;
      };
      const lastUser = userOf(await sessionStore.session(profile));
      if (lastUser && lastUser.id !== readClaims(token)?.user?.id) await this.deps.forgetHosts(profile);
      await profiles.save(profile);
      // The session is stored before a key is requested, so that the user stays signed in if the key is refused.
      const session = await keep(token);
      if (request.apiKey) return { profile, session: await keep(await createApiKey(server.auth, token)) };
      if (method && !target.method && frontEnd.autoSignIn) ctx.prompter?.notify(msg("one-session-notice"));
      return { profile, session };
    } finally {
      server.connector.close();
    }
  }

  private async logIn(
    server: ProbedServer,
    request: SignInRequest,
    ctx: OperationContext,
  ): Promise<{ method: SignInMethod; token: string }> {
    const { frontEnd, profiles } = this.deps;
    const { auth, profile } = server;
    const fromEnv = frontEnd.autoSignIn ? await envCredentials(frontEnd.environment) : { form: {}, saml: {} };
    if (!profiles.mayUseEnvCredentials(profile) && request.url === undefined) fromEnv.form = {};

    const listed = await auth.categories(profile.generation);
    const hint = request.method ?? (fromEnv.saml.username && !fromEnv.form.username ? "saml" : undefined);
    // An unknown name may be a hidden category, which the server reveals only after a SAML login.
    let unknownCategory: IsardError | undefined;
    const named = await this.namedCategory(server, listed, request).catch((error: unknown) => {
      if (!isIsardError(error, "category-unknown") || (hint ?? profile.method ?? "form") === "form") throw error;
      unknownCategory = error;
    });
    const category =
      named ??
      (await guessCategory(
        server,
        listed,
        unknownCategory ? "saml" : hint,
        unknownCategory ? { ...ctx, prompter: undefined } : ctx,
      ));
    const providers = await auth.providers(category.id);
    if (unknownCategory && !providers.includes("saml")) throw unknownCategory;
    let method = await chooseMethod({ profile, providers, fromEnv, wanted: request.method }, ctx);
    if (unknownCategory && method === "form") throw unknownCategory;

    const samlStart = samlStartUrl(profile.origin, category.id);
    let token: string;
    if (method === "browser") {
      // With another provider, such as Google, the server's own page lets the user choose.
      const onlySaml = providers.filter((name) => name !== "form").join() === "saml";
      token = await this.inBrowser(server, onlySaml ? samlStart : new URL("/login", profile.origin), request, ctx);
    } else {
      const host = hostOf(profile.origin);
      const credentials = request.credentials ?? (await askCredentials(method, fromEnv[method], profile, ctx));
      ctx.progress?.({ step: msg("signing-in", { host }) });
      try {
        token = await withPassword(server, method, category.id, credentials, ctx);
      } catch (error) {
        const wasGuessed = !named && !ctx.prompter?.canAsk && listed.length > 1;
        if (wasGuessed && isIsardError(error, "wrong-password")) throw new GuessedCategoryError(host, category, listed);
        if (method === "form" || !(await offerBrowser(error, ctx))) throw error;
        method = "browser";
        token = await this.inBrowser(server, samlStart, request, ctx);
      }
    }
    if (unknownCategory && readClaims(token)?.type !== "category-select") throw unknownCategory;
    const wantedCategory = named?.id ?? this.wantedCategory(server, request);
    const pending = { token, categoryId: category.id, wantedCategory };
    return { method, token: await finishLogin(server, pending, frontEnd.environment, ctx) };
  }

  private wantedCategory({ profile }: ProbedServer, target: SignInTarget): string | undefined {
    return target.category ?? (this.deps.frontEnd.environment.env.ISARD_CATEGORY || profile.category);
  }

  private async namedCategory(server: ProbedServer, listed: Named[], target: SignInTarget): Promise<Named | undefined> {
    const wanted = this.wantedCategory(server, target);
    return wanted === undefined ? undefined : findCategory(server, listed, wanted);
  }

  private async inBrowser(
    { profile, connector }: ProbedServer,
    start: URL,
    { installedBrowser }: SignInRequest,
    ctx: OperationContext,
  ): Promise<string> {
    ctx.progress?.({ step: msg("waiting-for-browser") });
    const { loginInBrowser } = await import("./browser/choose");
    return loginInBrowser(
      this.deps.frontEnd,
      { start, trust: trustOf(profile), connector, installedBrowser },
      ctx.signal,
    );
  }

  /** Checks a pasted login token or API key with the server, and returns the token to store. */
  private async verifyPastedToken(
    server: ProbedServer,
    { token: pasted = "", tokenSource: source = "stdin" }: SignInRequest,
    ctx: OperationContext,
  ): Promise<string> {
    const { auth, profile } = server;
    const token = /[\w-]+\.[\w-]+\.[\w-]+/.exec(pasted)?.[0] ?? "";
    const claims = readClaims(token);
    if (!claims) throw new IsardError("token-invalid", { source });
    if (claims.type !== "login" && claims.type !== "external") {
      const pending = { token, categoryId: profile.category ?? "default", wantedCategory: profile.category };
      return finishLogin(server, pending, this.deps.frontEnd.environment, ctx);
    }
    const live =
      claims.type === "login" ? await auth.renew(token) : (await auth.accepts(profile.generation, token)) && token;
    if (!live) throw new IsardError("token-refused", { host: hostOf(profile.origin) });
    return live;
  }
}

async function withPassword(
  { auth, connector }: ProbedServer,
  method: "form" | "saml",
  categoryId: string,
  credentials: Credentials,
  { signal }: OperationContext,
): Promise<string> {
  if (method === "form") return auth.logIn(categoryId, credentials);
  const { samlLogin } = await import("../../isardvdi/auth/saml");
  return samlLogin(connector, { origin: auth.origin, categoryId, credentials, signal });
}
