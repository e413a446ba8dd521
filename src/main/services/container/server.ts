import type { IsardApi } from "../../isardvdi/api";
import type { Watcher } from "../live-data/types";
import type { Wiring } from "./index";
import type { Lazy } from "./scope";

export interface ServerServices {
  readonly api: Lazy<IsardApi>;
  readonly watcher: Lazy<Watcher>;
}

export function serverServices({ services, account }: Wiring): ServerServices {
  return {
    api: account.lazy(async () => (await import("../../isardvdi/connect")).connectApi(await services.transport())),
    watcher: account.lazy(
      async () =>
        (await import("../live-data/open")).openWatcher({
          api: await services.api(),
          transport: await services.transport(),
          connector: await services.connector(),
          account: await services.account(),
          log: services.host.log,
        }),
      (watcher) => watcher.close(),
    ),
  };
}
