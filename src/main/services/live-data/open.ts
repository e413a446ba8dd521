import type { IsardApi } from "../../isardvdi/api";
import type { Listen } from "../../isardvdi/events/socket";
import type { Transport } from "../../isardvdi/transport";
import type { Log } from "../../system/log";
import type { Connector } from "../../system/network/connector";
import type { StoredAccount } from "../account/stored-account";
import { OFFLINE_CACHE_FILE, OfflineCache } from "./offline-cache";
import { LiveWatcher } from "./watcher";

interface Parts {
  api: IsardApi;
  transport: Transport;
  connector: Connector;
  account: StoredAccount;
  log: Log;
}

export function openWatcher({ api, transport, connector, account, log }: Parts): LiveWatcher {
  const listen: Listen = async (handlers, signal) => {
    const { listenToEvents } = await import("../../isardvdi/events/socket");
    return listenToEvents(transport, connector.agent(transport.origin), handlers, signal);
  };
  const lastKnown = new OfflineCache(account.file(OFFLINE_CACHE_FILE), log);
  return new LiveWatcher({ api, listen, log, lastKnown });
}
