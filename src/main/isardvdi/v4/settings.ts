import { guestBody, hardwareBody, reservablesBody } from "../bodies";
import { type Caller, route } from "../caller";
import type { Settings, SettingsChange } from "../model";
import { readSettings } from "../replies/desktops";
import type { Row } from "../replies/fields";

export interface Domain {
  kind: "desktop" | "template";
  id: string;
}

export async function settingsOf(call: Caller, { kind, id }: Domain, signal?: AbortSignal): Promise<Settings> {
  return readSettings((await call.read(route`/item/${kind}/${id}/get-info`, signal)).row("hardware"));
}

/** Only what changes. The server takes the rest from `base`: the thing being edited, or a new desktop's template. */
export async function changeBody(
  call: Caller,
  base: Domain,
  change: SettingsChange,
  signal?: AbortSignal,
): Promise<Row> {
  const { name, description, hardware, credentials, viewers } = change;
  const current = credentials || viewers ? await settingsOf(call, base, signal) : undefined;
  return {
    name,
    description,
    hardware: hardware && { ...hardwareBody(hardware), isos: hardware.isos?.map(({ id, name }) => ({ id, name })) },
    reservables: hardware?.gpus && reservablesBody(hardware.gpus),
    guest_properties:
      current && guestBody({ credentials: credentials ?? current.credentials, viewers: viewers ?? current.viewers }),
  };
}

export async function editDomain(
  call: Caller,
  domain: Domain,
  change: SettingsChange,
  signal?: AbortSignal,
): Promise<void> {
  const body = await changeBody(call, domain, change, signal);
  await call.act("PUT", route`/item/${domain.kind}/${domain.id}/edit`, body, signal);
}
