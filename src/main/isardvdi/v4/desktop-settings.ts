import type { Hardware, Settings, SettingsChange } from "../../../common/model";
import { type ApiClient, route } from "../api-client";
import type { JsonObject } from "../json";
import { readSettings, storedViewers } from "../parsers/desktops";
import { readReducedHardware } from "../parsers/hardware";
import {
  editedGuestProperties,
  guestPropertiesBody,
  hardwareBody,
  mergedHardware,
  reservablesBody,
  viewersFor,
} from "../request-bodies";

/** Names a "domain", which is the server's word for a desktop or a template. */
export interface DomainRef {
  kind: "desktop" | "template";
  id: string;
}

export async function fetchDomainInfo(
  client: ApiClient,
  { kind, id }: DomainRef,
  signal?: AbortSignal,
): Promise<JsonObject> {
  return (await client.get(route`/item/${kind}/${id}/get-info`, signal)).object("hardware");
}

export async function fetchSettings(client: ApiClient, domain: DomainRef, signal?: AbortSignal): Promise<Settings> {
  const info = await fetchDomainInfo(client, domain, signal);
  return { ...readSettings(info), viewers: storedViewers(info) };
}

function hardwareParts(hardware: Partial<Hardware>): JsonObject {
  const [isos, floppies] = [hardware.isos, hardware.floppies].map((media) =>
    media?.map(({ id, name }) => ({ id, name })),
  );
  return {
    hardware: { ...hardwareBody(hardware), isos, floppies },
    reservables: hardware.gpus && reservablesBody(hardware.gpus),
  };
}

/**
 * The body for a new desktop, with the template's settings as limited for this user. The server refuses a class that
 * inherits hardware which its teacher may not use.
 */
export async function newDesktopBody(
  client: ApiClient,
  { templateId, name, description, credentials, viewers, hardware }: SettingsChange & { templateId: string },
  signal?: AbortSignal,
): Promise<JsonObject> {
  const info = await fetchDomainInfo(client, { kind: "template", id: templateId }, signal);
  const merged = mergedHardware(readReducedHardware(info), hardware);
  return {
    template_id: templateId,
    name,
    description,
    ...hardwareParts(merged),
    guest_properties: guestPropertiesBody({
      credentials,
      viewers: viewers ?? viewersFor(merged.networks, storedViewers(info)),
    }),
  };
}

/** Edits a desktop or a template. It sends only what changes. */
export async function v4EditDomain(
  client: ApiClient,
  domain: DomainRef,
  change: SettingsChange,
  signal?: AbortSignal,
): Promise<void> {
  const { name, description, hardware, credentials, viewers } = change;
  const guest =
    (hardware || credentials || viewers) &&
    editedGuestProperties(await fetchDomainInfo(client, domain, signal), change);
  const body = {
    name,
    description,
    ...(hardware && hardwareParts(hardware)),
    guest_properties: guest && guestPropertiesBody(guest),
  };
  await client.execute("PUT", route`/item/${domain.kind}/${domain.id}/edit`, body, signal);
}
