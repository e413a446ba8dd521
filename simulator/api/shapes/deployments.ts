import { stringify } from "csv-stringify/sync";
import type { Database } from "../../state/database";
import { desktopsIn, directLinks } from "../../state/deployments";
import type { SimulatorState } from "../../state/index";
import { isActive } from "../../state/states";
import type { Deployment, Desktop } from "../../state/types";
import { allowedWithNames, userEntries } from "../people";
import { guestPropertiesOf, IMAGE, type Json, reservablesOf } from "./common";
import { hardwareFields, NO_BOOKING, v3Desktop } from "./desktops";
import { wallScreen } from "./viewers";

export interface Counts {
  total: number;
  visible: number;
  started: number;
  creating: number;
}

export function countsOf(desktops: Desktop[]): Counts {
  return {
    total: desktops.length,
    visible: desktops.filter(({ visible }) => visible).length,
    started: desktops.filter(isActive).length,
    creating: desktops.filter(({ state }) => state.startsWith("Creating")).length,
  };
}

export function storedDeployment({
  id,
  name,
  description,
  userId,
  coOwnerIds,
  allowed,
  visible,
  permissions,
}: Deployment): Json {
  return {
    id,
    name,
    description,
    user: userId,
    co_owners: coOwnerIds,
    allowed,
    tag: id,
    tag_visible: visible,
    user_permissions: permissions,
  };
}

/** The shape of IsardVDI 16's routes, which 17 keeps for its wall and its events. */
export function countedDeployment(store: Database, deployment: Deployment): Json {
  const { total, visible, started, creating } = countsOf(desktopsIn(store, deployment));
  const [spec] = deployment.desktopSpecs;
  return {
    ...storedDeployment(deployment),
    ...NO_BOOKING,
    // The server looks only at the first desktop.
    needs_booking: Boolean(deployment.desktopSpecs[0]?.hardware.gpus.length),
    visible: deployment.visible,
    desktop_name: spec?.name,
    template: store.templates.get(spec?.templateId ?? "")?.name,
    totalDesktops: total,
    visibleDesktops: visible,
    startedDesktops: started,
    creatingDesktops: creating,
  };
}

export function memberDesktop(store: Database, desktop: Desktop): Json {
  return { ...v3Desktop(store, desktop), user_photo: "", viewer: wallScreen(store.endpoints, desktop) };
}

/** A deployment's settings, as the web page's edit form loads them. */
export function deploymentInfo(world: SimulatorState, deployment: Deployment): Json {
  const { id, name, allowed, visible, desktopSpecs } = deployment;
  const [spec] = desktopSpecs.map((each) => ({
    name: each.name,
    description: each.description,
    template: each.templateId,
    guest_properties: guestPropertiesOf(each),
    hardware: {
      ...hardwareFields(world, { ...each, id }),
      interfaces: each.hardware.interfaces.map((network) => ({ id: network })),
    },
    reservables: reservablesOf(each),
  }));
  return {
    ...spec,
    id,
    image: IMAGE,
    allowed: allowedWithNames(world, allowed),
    tag: id,
    tag_name: name,
    tag_visible: visible,
  };
}

export function ownersOf(world: SimulatorState, { userId, coOwnerIds }: Deployment): Json {
  return { owner: userEntries(world, [userId])[0], co_owners: userEntries(world, coOwnerIds) };
}

/** The CSV of direct links. As on the real server, a name that looks like a spreadsheet formula is not escaped. */
export function linksCsv(store: Database, deployment: Deployment, renew: boolean): string {
  const columns = ["username", "name", "email", ...(store.api === "v4" ? ["desktop_name"] : []), "url"];
  return stringify(directLinks(store, deployment, renew), { header: true, columns, record_delimiter: "windows" });
}
