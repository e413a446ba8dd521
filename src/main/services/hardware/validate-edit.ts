import type { Named, Settings, SettingsChange } from "../../../common/model";
import { checkNameFree, checkNaming } from "../../../common/names/validate";
import type { UserApi } from "../../isardvdi/api";
import { checkHardware } from "./hardware";

export interface EditTarget {
  item: Named;
  /** Lists the items whose names are taken. It is called only for a rename. */
  siblings: () => Promise<Named[]>;
  /** Reads the item's settings. It is called only for a change of networks. */
  settings: () => Promise<Settings>;
}

/** A change to a desktop or a template, checked and ready to send. */
export async function prepareChange(
  api: UserApi,
  { item, siblings, settings }: EditTarget,
  { hardware = {}, ...rest }: SettingsChange,
  signal?: AbortSignal,
): Promise<SettingsChange> {
  const name = rest.name?.trim();
  const change: SettingsChange = withoutUndefined({ ...rest, name: name === item.name ? undefined : name });
  checkNaming(change);
  if (change.name !== undefined) {
    const others = (await siblings()).filter(({ id }) => id !== item.id);
    checkNameFree(others, change.name);
  }
  const asked = withoutUndefined(hardware);
  if (Object.keys(asked).length === 0) return change;
  const allowed = await api.allowedHardware(signal);
  // A network that the item already has may stay, even if this user could not add it.
  const current = asked.networks ? (await settings()).hardware.networks : [];
  const kept = current.filter((id) => !allowed.networks.some((one) => one.id === id)).map((id) => ({ id, name: id }));
  return { ...change, hardware: checkHardware(asked, { ...allowed, networks: [...allowed.networks, ...kept] }) };
}

/** Drops the undefined fields, so that they overwrite nothing when objects are merged. */
export function withoutUndefined<T extends object>(values: T): Partial<T> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<T>;
}
