import { IsardError, isIsardError } from "../../../common/errors";
import { phrase } from "../../../common/messages/message";
import type { Named } from "../../../common/model";
import { AuthApi, type Credentials, samlStart } from "../../isardvdi/auth/auth-api";
import { readClaims } from "../../isardvdi/auth/tokens";
import type { Host } from "../container/front-end";
import type { Work } from "../operations/operation-context";
import { hostOf } from "./address";
import { apiKeyFor } from "./api-key";
import { credentialsAtHand } from "./credentials";
import { askCredentials, chooseMethod, offersBrowser } from "./methods";
import { finishLogin } from "./post-login-steps";
import { type Profile, type Profiles, type SignInMethod, trustOf } from "./profiles";
import {
  askCategory,
  type Connect,
  type Doorway,
  findCategory,
  parseFingerprint,
  reach,
  readCaFile,
} from "./server-probe";
import { newSession, type StoredSession, userOf, type Vault } from "./session-store";

export interface SignInTarget {
  url?: string;
  /** The profile's name; a new one needs `url`. */
  profile?: string;
  category?: string;
  caFile?: string;
  /** Of a certificate that the person has confirmed. */
  fingerprint?: string;
}

export interface SignInRequest extends SignInTarget {
  /** Left out, it follows from the credentials at hand and from what the server offers. */
  method?: SignInMethod;
  credentials?: Credentials;
  /** A login token or an API key from elsewhere, in place of a method. */
  token?: string;
  /** Trades the session for an API key that lasts so many days. The caller has warned of what that replaces. */
  apiKeyDays?: number;
  /** False keeps the session in this process alone. */
  remember?: boolean;
}

/** What a server offers before anyone signs in. */
export interface SignInOptions {
  origin: string;
  host: string;
  fingerprint: string | undefined;
  categories: Named[];
  /** Null until one is chosen, and the providers are then unknown. */
  category: Named | null;
  providers: string[];
}

export interface SignInParts {
  host: Host;
  profiles: Profiles;
  vault: Vault;
  connect: Connect;
  /** Takes a user's desktops out of the SSH configuration, which lies outside the vault. */
  forgetHosts: (profile: Profile) => Promise<unknown>;
}

export class SignIn {
  constructor(private readonly parts: SignInParts) {}

  async options(target: SignInTarget, work: Work): Promise<SignInOptions> {
    const door = await reach(await this.profileFor(target), this.parts.connect, work, true);
    try {
      const { origin, fingerprint, generation } = door.profile;
      const categories = await door.auth.categories(generation);
      // A category that has gone must not keep the person from choosing another.
      const named = await this.namedCategory(door, categories, target).catch((error: unknown) => {
        if (!isIsardError(error, "category-unknown")) throw error;
      });
      const category = named ?? (categories.length === 1 ? categories[0] : undefined) ?? null;
      const providers = category ? await door.auth.providers(category.id) : [];
      return { origin, host: hostOf(origin), fingerprint, categories, category, providers };
    } finally {
      door.connector.close();
    }
  }

  /** Signs in afresh. The profile becomes the current one, unless it was named for this one command. */
  async run(request: SignInRequest, work: Work): Promise<Profile> {
    const { profiles, host } = this.parts;
    const { profile } = await this.enter(await this.profileFor(request), request, work, true);
    if (request.url !== undefined || request.profile !== undefined || !host.profile) await profiles.use(profile.name);
    return profile;
  }

  /** Trades the current session for an API key. The caller has warned of what that replaces. */
  async switchToApiKey(token: string, days: number, { signal }: Work): Promise<void> {
    const { profiles, vault, connect } = this.parts;
    const profile = await profiles.current();
    const connector = connect(profile);
    const auth = new AuthApi(connector, profile.origin, signal);
    const key = await apiKeyFor(auth, token, days).finally(() => connector.close());
    await vault.keep(profile, newSession(key, profile.origin, auth.clockOffsetMs), vault.remembers(profile));
  }

  /** For a command that found no session. It leaves the choice of profile, and the running services, alone. */
  async forCommand(profile: Profile, work: Work): Promise<StoredSession> {
    return (await this.enter(profile, {}, work, false)).session;
  }

  private async profileFor({ url, profile: name, caFile, fingerprint }: SignInTarget): Promise<Profile> {
    const profile = await this.parts.profiles.target(url, name);
    return {
      ...profile,
      ca: caFile === undefined ? profile.ca : readCaFile(this.parts.host.computer, caFile),
      fingerprint: fingerprint === undefined ? profile.fingerprint : parseFingerprint(fingerprint),
    };
  }

  private async enter(
    target: Profile,
    request: SignInRequest,
    work: Work,
    mayTrust: boolean,
  ): Promise<{ profile: Profile; session: StoredSession }> {
    const { host, profiles, vault, connect } = this.parts;
    await vault.checkWritable();
    const door = await reach(target, connect, work, mayTrust);
    try {
      const { method, token } =
        request.token === undefined
          ? await this.logIn(door, request, work)
          : { method: target.method, token: await this.adopt(door, request.token, work) };
      const category = readClaims(token)?.user?.categoryId || target.category;
      const profile = { ...door.profile, category, method };
      const keep = async (kept: string): Promise<StoredSession> => {
        const session = newSession(kept, profile.origin, door.auth.clockOffsetMs);
        await vault.keep(profile, session, request.remember ?? true);
        return session;
      };
      const lastUser = userOf(await vault.session(profile));
      if (lastUser && lastUser.id !== readClaims(token)?.user?.id) await this.parts.forgetHosts(profile);
      await profiles.save(profile);
      // Kept before a key is asked for, so that a refused key still leaves the person signed in.
      const session = await keep(token);
      if (request.apiKeyDays)
        return { profile, session: await keep(await apiKeyFor(door.auth, token, request.apiKeyDays)) };
      if (method && !target.method && host.frontEnd === "cli") work.person?.tell(phrase("one-session-notice"));
      return { profile, session };
    } finally {
      door.connector.close();
    }
  }

  private async logIn(
    door: Doorway,
    request: SignInRequest,
    work: Work,
  ): Promise<{ method: SignInMethod; token: string }> {
    const { host, profiles } = this.parts;
    const { auth, profile } = door;
    const atHand = host.frontEnd === "cli" ? credentialsAtHand(host.computer) : { form: {}, saml: {} };
    if (!profiles.mayUseEnvironment(profile) && request.url === undefined) atHand.form = {};

    const listed = await auth.categories(profile.generation);
    const named = await this.namedCategory(door, listed, request);
    const hint = request.method ?? (atHand.saml.username && !atHand.form.username ? "saml" : undefined);
    const { id: categoryId } = named ?? (await guessCategory(door, listed, hint, work));
    const providers = await auth.providers(categoryId);
    let method = await chooseMethod({ profile, providers, atHand, wanted: request.method }, work);

    let token: string;
    if (method === "browser") {
      token = await this.inBrowser(door, categoryId, providers, work);
    } else {
      const credentials = request.credentials ?? (await askCredentials(method, atHand[method], profile, work));
      work.onProgress?.({ step: phrase("signing-in", { host: hostOf(profile.origin) }) });
      try {
        token = await withPassword(door, method, categoryId, credentials, work);
      } catch (error) {
        if (method === "form" || !(await offersBrowser(error, work))) throw error;
        method = "browser";
        token = await this.inBrowser(door, categoryId, providers, work);
      }
    }
    const pending = { token, categoryId, categoryChosen: named !== undefined };
    return { method, token: await finishLogin(door, pending, host.computer, work) };
  }

  private async namedCategory(door: Doorway, listed: Named[], target: SignInTarget): Promise<Named | undefined> {
    const given = target.category ?? (this.parts.host.computer.env.ISARD_CATEGORY || undefined);
    const wanted = given ?? door.profile.category;
    return wanted === undefined ? undefined : findCategory(door, listed, wanted);
  }

  private async inBrowser(door: Doorway, categoryId: string, providers: string[], work: Work): Promise<string> {
    const { host } = this.parts;
    const { origin } = door.profile;
    const start = providers.includes("saml") ? samlStart(origin, categoryId) : new URL("/login", origin);
    work.onProgress?.({ step: phrase("waiting-for-browser") });
    const { loginInBrowser } = await import("./browser/choose");
    return loginInBrowser(host, { start, trust: trustOf(door.profile), connector: door.connector }, work.signal);
  }

  /** A token that was copied from a browser, or an API key. */
  private async adopt(door: Doorway, pasted: string, work: Work): Promise<string> {
    const { auth, profile } = door;
    const token = /[\w-]+\.[\w-]+\.[\w-]+/.exec(pasted)?.[0] ?? "";
    const claims = readClaims(token);
    if (!claims) throw new IsardError("token-invalid", { source: "stdin" });
    if (claims.type !== "login" && claims.type !== "external") {
      const pending = { token, categoryId: profile.category ?? "default", categoryChosen: Boolean(profile.category) };
      return finishLogin(door, pending, this.parts.host.computer, work);
    }
    const live =
      claims.type === "login" ? await auth.renew(token) : (await auth.accepts(profile.generation, token)) && token;
    if (!live) throw new IsardError("token-refused", { host: hostOf(profile.origin) });
    return live;
  }
}

async function withPassword(
  { auth, connector }: Doorway,
  method: "form" | "saml",
  categoryId: string,
  credentials: Credentials,
  { signal }: Work,
): Promise<string> {
  if (method === "form") return auth.logIn(categoryId, credentials);
  const { samlLogin } = await import("../../isardvdi/auth/saml");
  return samlLogin(connector, { origin: auth.origin, categoryId, credentials, signal });
}

/** With nobody to ask: the category that every server starts with. SAML can start from any that offers it. */
async function guessCategory(
  door: Doorway,
  listed: Named[],
  hint: SignInMethod | undefined,
  work: Work,
): Promise<Named> {
  const usual = listed.length === 0 ? { id: "default", name: "Default" } : listed.find(({ id }) => id === "default");
  if (listed.length > 0 && work.person?.canAsk) return askCategory(listed, work);
  if (hint === "saml" || hint === "browser") {
    for (const category of new Set([...(usual ? [usual] : []), ...listed.slice(0, 10)])) {
      if ((await door.auth.providers(category.id)).includes("saml")) return category;
    }
  }
  return usual ?? askCategory(listed, work);
}
