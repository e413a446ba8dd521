import { contains } from "../../../common/names/normalize";
import type { Environment } from "../../system/environment";
import { Storage } from "../../system/storage";
import { Profiles } from "../account/profiles";
import { SessionStore } from "../account/session-store";
import { StoredAccount } from "../account/stored-account";
import { NAMES_FILE } from "../names/cache";

export type CompletionKind = "desktop" | "template" | "profile";

/**
 * Storage that only reads. Completion must not wait for a lock, or set a damaged file aside where nobody sees the
 * notice.
 */
class ReadOnlyStorage extends Storage {
  override locked<R>(): Promise<R> {
    return Promise.reject(new Error("Completion only reads"));
  }
}

/**
 * Returns names for shell completion, from the cache. The server is asked only when no cached name fits, as for a
 * desktop made on the web page.
 */
export async function namesForCompletion(
  environment: Environment,
  kind: CompletionKind,
  profile: string | undefined,
  typed: string,
): Promise<string[]> {
  const storage = new ReadOnlyStorage(environment.configDir, () => {});
  const profiles = new Profiles(storage, { requireNamedProfile: true, environment, profile });
  if (kind === "profile") return (await profiles.list()).profiles.map(({ name }) => name);

  const account = new StoredAccount(profiles, new SessionStore(storage), environment.env);
  const cached = (await account.file(NAMES_FILE).read())[`${kind}s`];
  const fits = cached.some((name) => name.startsWith(typed)) || cached.some((name) => contains(name, typed));
  if (fits || (await account.status()).state !== "signed-in") return cached;
  const { requestNames } = await import("./completion-request");
  return (await requestNames(environment, kind, profile)) ?? cached;
}
