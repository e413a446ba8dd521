import { guestBody, hardwareBody, reservablesBody } from "../bodies";
import { type Caller, route } from "../caller";
import type { Hardware, SettingsChange } from "../model";
import { readSettings } from "../replies/desktops";
import { ids, type Row, row } from "../replies/fields";

/** Takes a desktop's id or a template's. */
export async function domainInfo(call: Caller, id: string, signal?: AbortSignal): Promise<Row> {
  return (await call.read(route`/domain/info/${id}`, signal)).row("hardware");
}

function hardware(values: Partial<Hardware> & Pick<Hardware, "networks" | "gpus">): Row {
  return {
    ...hardwareBody(values),
    isos: values.isos?.map(({ id }) => ({ id })),
    reservables: reservablesBody(values.gpus),
  };
}

function guestProperties(info: Row, change: SettingsChange): Row {
  const { credentials, viewers } = readSettings(info);
  return {
    ...guestBody({ credentials: change.credentials ?? credentials, viewers: change.viewers ?? viewers }),
    fullscreen: row(info.guest_properties).fullscreen === true,
  };
}

/** Everything is sent: without memory the server takes the quota's number as KiB, and it drops a GPU left unsaid. */
export function inheritedBody(template: Row, change: SettingsChange): Row {
  const inherited = readSettings(template).hardware;
  const given = Object.entries(change.hardware ?? {}).filter(([, value]) => value !== undefined);
  return {
    hardware: hardware({ ...inherited, ...Object.fromEntries(given) }),
    guest_properties: guestProperties(template, change),
  };
}

/** The server discards hardware that has no interfaces, and deletes the bookings of a GPU left unsaid. */
export async function editDomain(
  call: Caller,
  id: string,
  change: SettingsChange,
  signal?: AbortSignal,
): Promise<void> {
  const info = await domainInfo(call, id, signal);
  const current = readSettings(info).hardware;
  // The reply leaves out the networks that this user could not choose, and an edit must not unplug them.
  const unlisted = ids(row(row(info.limited_hardware).interfaces).old_value);
  const networks = change.hardware?.networks ?? [...current.networks, ...unlisted];
  const gpus = change.hardware?.gpus ?? current.gpus;
  const body = {
    name: change.name,
    description: change.description,
    hardware:
      change.hardware || gpus.length > 0
        ? { ...hardware({ ...change.hardware, networks, gpus }), qos_disk_id: row(info.hardware).qos_disk_id }
        : undefined,
    guest_properties: change.credentials || change.viewers ? guestProperties(info, change) : undefined,
  };
  await call.act("PUT", route`/domain/${id}`, body, signal);
}
