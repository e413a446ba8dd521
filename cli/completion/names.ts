import { contains } from "../../src/common/names/normalize";
import { Profiles } from "../../src/main/services/account/profiles";
import { SessionStore } from "../../src/main/services/account/session-store";
import { StoredAccount } from "../../src/main/services/account/stored-account";
import { NAMES_FILE } from "../../src/main/services/names/cache";
import type { Environment } from "../../src/main/system/environment";
import { Storage } from "../../src/main/system/storage";
import type { NameKind } from "./candidates";

/** The Tab key must not wait for a lock, nor set a damaged file aside where nobody sees the notice. */
class ReadOnlyStorage extends Storage {
  override locked<R>(): Promise<R> {
    return Promise.reject(new Error("Completion only reads"));
  }
}

/** From the cache. The server is asked only when no cached name fits, as for a desktop made on the web page. */
export async function namesOf(
  environment: Environment,
  kind: NameKind,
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
  const { freshNames } = await import("./fresh-names");
  return (await freshNames(environment, kind, profile)) ?? cached;
}
