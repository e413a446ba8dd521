import type { Updater } from "../updates/updater";
import type { Wiring } from "./index";
import type { Lazy } from "./scope";

export interface UpdatesServices {
  readonly updater: Lazy<Updater>;
}

export function updatesServices({ services, account }: Wiring): UpdatesServices {
  return {
    updater: account.lazy(async () => {
      const { Updater } = await import("../updates/updater");
      return new Updater(services.host.environment, await services.connector());
    }),
  };
}
