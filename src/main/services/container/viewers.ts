import type { Viewers } from "../viewers/viewers";
import type { VncRelay } from "../viewers/vnc-relay";
import type { Wiring } from "./index";
import type { Lazy } from "./scope";

export interface ViewersServices {
  readonly viewers: Lazy<Viewers>;
  readonly screens: Lazy<VncRelay>;
}

export function viewersServices({ services, account }: Wiring): ViewersServices {
  return {
    viewers: account.lazy(async () => {
      const { Viewers } = await import("../viewers/viewers");
      const { VIEWER_CHOICES } = await import("../viewers/choices");
      const { spiceInstaller } = await import("../viewers/install");
      const { host } = services;
      const installer = spiceInstaller(host.environment, await services.connector(), host.frontEnd === "cli");
      const choices = (await services.account()).file(VIEWER_CHOICES);
      return new Viewers(host, await services.api(), await services.desktops(), choices, installer);
    }),
    screens: account.lazy(
      async () => {
        const { VncRelay } = await import("../viewers/vnc-relay");
        return new VncRelay(await services.api(), await services.transport(), await services.connector());
      },
      (screens) => screens.close(),
    ),
  };
}
