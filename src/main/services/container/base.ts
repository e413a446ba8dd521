import { reasonOf } from "../../../common/errors";
import type { Environment } from "../../system/environment";
import { Connector } from "../../system/network/connector";
import type { SystemProxy } from "../../system/network/proxies";
import { Storage } from "../../system/storage";
import { type Profile, Profiles, trustOf } from "../account/profiles";
import { SessionStore } from "../account/session-store";
import { StoredAccount } from "../account/stored-account";
import type { FrontEnd } from "./front-end";
import { CloseStack, once } from "./lifetime";

/** The services that every other one is built on. They read stored files and make no request. */
export interface BaseServices {
  readonly frontEnd: FrontEnd;
  readonly storage: Storage;
  readonly profiles: Profiles;
  readonly sessionStore: SessionStore;
  readonly storedAccount: StoredAccount;
  /** Makes a connector that trusts the certificates that the profile trusts. The caller closes it. */
  connect(profile: Profile): Connector;
}

export function createBaseServices(frontEnd: FrontEnd): BaseServices {
  const { environment, log, prompter } = frontEnd;
  const systemProxy = frontEnd.systemProxy ?? defaultSystemProxy(environment);
  const storage = new Storage(environment.configDir, (notice) => prompter.notify(notice));
  const profiles = new Profiles(storage, frontEnd);
  const loadWatchdogs = once(
    async () => new (await import("../account/session-watchdog")).SessionWatchdogs(environment, log),
  );
  const sessionStore = new SessionStore(storage, async (profile, session) =>
    (await loadWatchdogs()).update(profile, session),
  );
  return {
    frontEnd,
    storage,
    profiles,
    sessionStore,
    storedAccount: new StoredAccount(profiles, sessionStore, environment.env),
    connect: (profile) => new Connector({ environment, log, systemProxy, trust: trustOf(profile) }),
  };
}

/** The system's proxy for a front end without Electron. Linux has no such setting besides the variables. */
function defaultSystemProxy(environment: Environment): SystemProxy | undefined {
  if (environment.platform !== "win32" && environment.platform !== "darwin") return undefined;
  let loading: Promise<SystemProxy> | undefined;
  return async (url) => {
    loading ??= import("../../system/network/system-proxy").then(({ readSystemProxy }) => readSystemProxy(environment));
    return (await loading)(url);
  };
}

export function newCloseStack({ log }: FrontEnd): CloseStack {
  return new CloseStack((error) => log(`While closing: ${reasonOf(error)}`));
}
