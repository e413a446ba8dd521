import type { IsardApi } from "../../isardvdi/api";
import type { Listen } from "../../isardvdi/events/socket";
import type { Transport } from "../../isardvdi/transport";
import type { Log } from "../../system/log";
import type { Connector } from "../../system/network/connector";
import type { Account } from "../account/stored-account";
import { LAST_KNOWN, LastKnownDesktops } from "./offline-cache";
import { LiveWatcher } from "./watcher";

interface Parts {
  api: IsardApi;
  transport: Transport;
  connector: Connector;
  account: Account;
  log: Log;
}

export function openWatcher({ api, transport, connector, account, log }: Parts): LiveWatcher {
  const listen: Listen = async (handlers, signal) => {
    const { listenToEvents } = await import("../../isardvdi/events/socket");
    return listenToEvents(transport, connector.agent(transport.origin), handlers, signal);
  };
  const lastKnown = new LastKnownDesktops(account.file(LAST_KNOWN), log);
  return new LiveWatcher({ api, listen, log, lastKnown });
}
