import type { LegacyDesktops } from "../desktops/legacy";
import { VIEWER_CHOICES } from "../viewers/choices";
import { spiceInstaller } from "../viewers/install";
import { Viewers } from "../viewers/viewers";
import { VncRelay } from "../viewers/vnc-relay";
import type { ServerServices } from "./server";

export interface ViewerServices {
  readonly viewers: Viewers;
  readonly vncRelay: VncRelay;
}

export function createViewers(server: ServerServices, { legacy: power }: { legacy: LegacyDesktops }): ViewerServices {
  const { frontEnd, api, transport, connector, storedAccount, closeStack } = server;
  const installer = () => spiceInstaller(frontEnd.environment, connector, frontEnd.hasTerminal === true);
  return {
    viewers: new Viewers(frontEnd, api, power, storedAccount.file(VIEWER_CHOICES), installer),
    vncRelay: closeStack.add(new VncRelay(api, transport, connector)),
  };
}
