import type { DesktopDeps } from "../desktops/deps";
import { VIEWER_CHOICES } from "../viewers/choices";
import { ConsoleRelay } from "../viewers/console-relay";
import { spiceInstaller } from "../viewers/install";
import { Viewers } from "../viewers/viewers";
import type { ServerServices } from "./server";

export interface ViewerServices {
  readonly viewers: Viewers;
  readonly consoleRelay: ConsoleRelay;
}

export function createViewers(
  { frontEnd, api, transport, connector, storedAccount, closeStack }: ServerServices,
  { desktops, power }: Pick<DesktopDeps, "desktops" | "power">,
): ViewerServices {
  const { environment, log, hasTerminal = false } = frontEnd;
  const findInstaller = () => spiceInstaller(environment, connector, hasTerminal);
  const choices = storedAccount.file(VIEWER_CHOICES);
  return {
    viewers: new Viewers({ api, origin: transport.origin, desktops, power, environment, log, choices, findInstaller }),
    consoleRelay: closeStack.add(new ConsoleRelay(api, transport, connector, desktops)),
  };
}
