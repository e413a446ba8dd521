import type { Hardware, Settings, SettingsChange } from "../../../common/model";
import { type ApiClient, route } from "../api-client";
import { readSettings, storedViewers } from "../parsers/desktops";
import type { Row } from "../parsers/fields";
import { editedGuest, guestBody, hardwareBody, mergedHardware, reservablesBody, viewersFor } from "../request-bodies";

export interface Domain {
  kind: "desktop" | "template";
  id: string;
}

async function domainInfo(call: ApiClient, { kind, id }: Domain, signal?: AbortSignal): Promise<Row> {
  return (await call.read(route`/item/${kind}/${id}/get-info`, signal)).row("hardware");
}

export async function settingsOf(call: ApiClient, domain: Domain, signal?: AbortSignal): Promise<Settings> {
  return readSettings(await domainInfo(call, domain, signal));
}

function hardwareParts(hardware: Partial<Hardware>): Row {
  return {
    hardware: { ...hardwareBody(hardware), isos: hardware.isos?.map(({ id, name }) => ({ id, name })) },
    reservables: hardware.gpus && reservablesBody(hardware.gpus),
  };
}

/** The template as cut down for this user: left to inherit what its teacher may not use, a class is refused. */
export async function newDesktopBody(
  call: ApiClient,
  { templateId, name, description, credentials, viewers, hardware }: SettingsChange & { templateId: string },
  signal?: AbortSignal,
): Promise<Row> {
  const info = await domainInfo(call, { kind: "template", id: templateId }, signal);
  const merged = mergedHardware(readSettings(info).hardware, hardware);
  return {
    template_id: templateId,
    name,
    description,
    ...hardwareParts(merged),
    guest_properties: guestBody({ credentials, viewers: viewers ?? viewersFor(merged.networks, storedViewers(info)) }),
  };
}

/** Sends only what changes. */
export async function editDomain(
  call: ApiClient,
  domain: Domain,
  change: SettingsChange,
  signal?: AbortSignal,
): Promise<void> {
  const { name, description, hardware, credentials, viewers } = change;
  const guest = (hardware || credentials || viewers) && editedGuest(await domainInfo(call, domain, signal), change);
  const body = {
    name,
    description,
    ...(hardware && hardwareParts(hardware)),
    guest_properties: guest && guestBody(guest),
  };
  await call.act("PUT", route`/item/${domain.kind}/${domain.id}/edit`, body, signal);
}
