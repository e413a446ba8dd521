import { isIsardError } from "../../../common/errors";
import type { Generation } from "../../../common/model";
import type { IsardApi } from "../../isardvdi/api";
import { connectApi } from "../../isardvdi/connect";
import type { ListenToEvents } from "../../isardvdi/events/socket";
import { SignedInTransport } from "../../isardvdi/signed-in-transport";
import type { Transport } from "../../isardvdi/transport";
import type { Connector } from "../../system/network/connector";
import { hostOf } from "../account/address";
import type { Profile } from "../account/profiles";
import { Session, type SessionDeps } from "../account/session";
import { OFFLINE_CACHE_FILE, OfflineCache } from "../live-data/offline-cache";
import type { Watcher } from "../live-data/types";
import { LiveWatcher } from "../live-data/watcher";
import { type BaseServices, newCloseStack } from "./base";
import type { CloseStack } from "./lifetime";

/** One user's connection to one server. An account's services are built on it. */
export interface ServerServices extends BaseServices {
  readonly profile: Profile;
  /** The server's host name, for prompts. */
  readonly host: string;
  readonly connector: Connector;
  readonly session: Session;
  readonly transport: Transport;
  readonly api: IsardApi;
  readonly watcher: Watcher;
  /** Closes with the account. */
  readonly closeStack: CloseStack;
}

/** Makes no request: the first one signs in, where the front end allows that. */
export function createServerServices(base: BaseServices, profile: Profile): ServerServices {
  const { frontEnd, profiles, sessionStore, storedAccount } = base;
  const { log, signal } = frontEnd;
  const closeStack = newCloseStack(frontEnd);
  const connector = closeStack.add(base.connect(profile));

  const signIn: SessionDeps["signIn"] = async (cancel) => {
    const { autoSignIn } = await import("../account/auto-sign-in");
    const loadSignIn = async () => (await import("./sign-in")).createSignIn(base);
    return autoSignIn({ ...base, loadSignIn }, profile, cancel);
  };
  const environmentKey = storedAccount.environmentKey(profile);
  const session = new Session({
    profile,
    sessionStore,
    connector,
    environmentKey,
    signIn: frontEnd.autoSignIn ? signIn : undefined,
  });

  const detect = async (): Promise<Generation> => {
    const { detectGeneration } = await import("../../isardvdi/detect");
    const generation = await detectGeneration(connector, profile.origin, signal);
    await profiles.saveGeneration(await profiles.current(), generation).catch((error: unknown) => {
      // With ISARD_TOKEN, a command must work from a home folder that cannot be written to.
      if (!isIsardError(error, "storage-unwritable", "disk-full")) throw error;
    });
    return generation;
  };
  const stored = async (): Promise<Generation | undefined> => {
    // The session comes first, so that a server that nobody is signed in to is never contacted.
    await session.user(signal);
    return profile.generation ?? (await profiles.current()).generation;
  };
  const transport = new SignedInTransport(profile.origin, connector, session, { stored, detect });
  const api = connectApi(transport);

  const listen: ListenToEvents = async (handlers, cancel) => {
    const { listenToEvents } = await import("../../isardvdi/events/socket");
    return listenToEvents(transport, connector.agent(profile.origin), handlers, cancel);
  };
  const offlineCache = new OfflineCache(storedAccount.file(OFFLINE_CACHE_FILE), log);
  const watcher = closeStack.add(new LiveWatcher({ api, listen, log, offlineCache }));
  return { ...base, profile, host: hostOf(profile.origin), connector, session, transport, api, watcher, closeStack };
}
