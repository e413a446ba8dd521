import type { Hardware, SettingsChange } from "../../../common/model";
import { type ApiClient, route } from "../api-client";
import { readSettings, storedNetworks } from "../parsers/desktops";
import { type Row, row } from "../parsers/fields";
import {
  editedGuest,
  type Guest,
  guestBody,
  hardwareBody,
  mergedHardware,
  reservablesBody,
  viewersFor,
} from "../request-bodies";

/** Takes a desktop's id or a template's. */
export async function domainInfo(call: ApiClient, id: string, signal?: AbortSignal): Promise<Row> {
  return (await call.read(route`/domain/info/${id}`, signal)).row("hardware");
}

function hardware(values: Partial<Hardware> & Pick<Hardware, "networks" | "gpus">): Row {
  return {
    ...hardwareBody(values),
    isos: values.isos?.map(({ id }) => ({ id })),
    reservables: reservablesBody(values.gpus),
  };
}

function guestProperties(info: Row, { credentials = readSettings(info).credentials, viewers }: Guest): Row {
  return { ...guestBody({ credentials, viewers }), fullscreen: row(info.guest_properties).fullscreen === true };
}

/** Everything is sent: without memory the server takes the quota's number as KiB, and it drops a GPU left unsaid. */
export function inheritedBody(template: Row, change: SettingsChange): Row {
  const inherited = readSettings(template);
  const merged = mergedHardware(inherited.hardware, change.hardware);
  return {
    hardware: hardware(merged),
    guest_properties: guestProperties(template, {
      credentials: change.credentials,
      viewers: change.viewers ?? viewersFor(merged.networks, inherited.viewers),
    }),
  };
}

/** The server discards hardware that has no interfaces, and deletes the bookings of a GPU left unsaid. */
export async function editDomain(
  call: ApiClient,
  id: string,
  change: SettingsChange,
  signal?: AbortSignal,
): Promise<void> {
  const info = await domainInfo(call, id, signal);
  const networks = change.hardware?.networks ?? storedNetworks(info);
  const gpus = change.hardware?.gpus ?? readSettings(info).hardware.gpus;
  const sendsHardware = change.hardware !== undefined || gpus.length > 0;
  const guest = (sendsHardware || change.credentials || change.viewers) && editedGuest(info, change);
  const body = {
    name: change.name,
    description: change.description,
    hardware: sendsHardware
      ? { ...hardware({ ...change.hardware, networks, gpus }), qos_disk_id: row(info.hardware).qos_disk_id }
      : undefined,
    guest_properties: guest && guestProperties(info, guest),
  };
  await call.act("PUT", route`/domain/${id}`, body, signal);
}
