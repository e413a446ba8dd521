import { Storage } from "../../system/storage";
import { type AccountServices, accountServices } from "./account";
import { type ClassesServices, classesServices } from "./classes";
import { type DesktopsServices, desktopsServices } from "./desktops";
import { type DoctorServices, doctorServices } from "./doctor";
import type { FrontEnd } from "./front-end";
import { Scope } from "./scope";
import { type SeedsServices, seedsServices } from "./seeds";
import { type ServerServices, serverServices } from "./server";
import { type SshServices, sshServices } from "./ssh";
import { type UpdatesServices, updatesServices } from "./updates";
import { type ViewersServices, viewersServices } from "./viewers";

/** The composition root's result. Each area's file beside this one wires its own services, with plain constructors. */
export interface Services
  extends AccountServices,
    ServerServices,
    DesktopsServices,
    ClassesServices,
    SeedsServices,
    SshServices,
    ViewersServices,
    UpdatesServices,
    DoctorServices {
  readonly host: FrontEnd;
  readonly storage: Storage;
  /** Drops every service that knows the signed-in user, with its connections and caches. */
  closeAccount(): Promise<void>;
  close(): Promise<void>;
}

export interface Wiring {
  /** Complete only once wiring is over: use it inside a `lazy` callback. */
  readonly services: Services;
  /** Lasts as long as the program. */
  readonly program: Scope;
  /** Lasts until a sign-in, a sign-out or a switch of profile. */
  readonly account: Scope;
}

export function createServices(host: FrontEnd): Services {
  const program = new Scope();
  const account = new Scope();
  const services = {} as Services;
  const wiring: Wiring = { services, program, account };
  const all: Services = {
    host,
    storage: new Storage(host.environment.configDir, (notice) => host.prompter.notify(notice)),
    closeAccount: () => account.close(),
    close: () => account.close().then(() => program.close()),
    ...accountServices(wiring),
    ...serverServices(wiring),
    ...desktopsServices(wiring),
    ...classesServices(wiring),
    ...seedsServices(wiring),
    ...sshServices(wiring),
    ...viewersServices(wiring),
    ...updatesServices(wiring),
    ...doctorServices(wiring),
  };
  return Object.assign(services, all);
}
