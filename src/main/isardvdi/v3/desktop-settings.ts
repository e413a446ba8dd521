import type { Hardware, SettingsChange } from "../../../common/model";
import { type ApiClient, route } from "../api-client";
import { asObject, type JsonObject } from "../json";
import { readSettings } from "../parsers/desktops";
import { readReducedHardware, readStoredHardware } from "../parsers/hardware";
import {
  editedGuestProperties,
  type GuestProperties,
  guestPropertiesBody,
  hardwareBody,
  mergedHardware,
  reservablesBody,
  viewersFor,
} from "../request-bodies";

/** Fetches the settings of a "domain", which is the server's word for a desktop or a template. */
export async function fetchDomainInfo(client: ApiClient, id: string, signal?: AbortSignal): Promise<JsonObject> {
  return (await client.get(route`/domain/info/${id}`, signal)).object("hardware");
}

function hardware(values: Partial<Hardware> & Pick<Hardware, "networks" | "gpus">): JsonObject {
  return {
    ...hardwareBody(values),
    isos: values.isos?.map(({ id }) => ({ id })),
    floppies: values.floppies?.map(({ id }) => ({ id })),
    reservables: reservablesBody(values.gpus),
  };
}

function guestProperties(
  info: JsonObject,
  { credentials = readSettings(info).credentials, viewers }: GuestProperties,
): JsonObject {
  return {
    ...guestPropertiesBody({ credentials, viewers }),
    fullscreen: asObject(info.guest_properties).fullscreen === true,
  };
}

/**
 * The hardware and guest properties of a new desktop: the template's, with `change` applied. Every field is sent.
 * Without memory the server takes the quota's number as KiB, and it drops a GPU that the body omits.
 */
export function inheritedBody(template: JsonObject, change: SettingsChange): JsonObject {
  const merged = mergedHardware(readReducedHardware(template), change.hardware);
  return {
    hardware: hardware(merged),
    guest_properties: guestProperties(template, {
      credentials: change.credentials,
      viewers: change.viewers ?? viewersFor(merged.networks, readSettings(template).viewers),
    }),
  };
}

/**
 * Edits a desktop or a template. It sends the networks and GPUs again, since the server discards hardware that has no
 * interfaces, and deletes the bookings of a GPU that the body omits.
 */
export async function v3EditDomain(
  client: ApiClient,
  id: string,
  change: SettingsChange & { image?: JsonObject },
  signal?: AbortSignal,
): Promise<void> {
  const info = await fetchDomainInfo(client, id, signal);
  const { networks, gpus } = mergedHardware(readStoredHardware(info), change.hardware);
  const sendsHardware = change.hardware !== undefined || gpus.length > 0;
  const guest = (sendsHardware || change.credentials || change.viewers) && editedGuestProperties(info, change);
  const body = {
    name: change.name,
    description: change.description,
    image: change.image,
    hardware: sendsHardware
      ? { ...hardware({ ...change.hardware, networks, gpus }), qos_disk_id: asObject(info.hardware).qos_disk_id }
      : undefined,
    guest_properties: guest && guestProperties(info, guest),
  };
  await client.execute("PUT", route`/domain/${id}`, body, signal);
}
