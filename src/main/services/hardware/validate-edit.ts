import { IsardError } from "../../../common/errors";
import { isAttachable } from "../../../common/hardware";
import { msg } from "../../../common/messages/message";
import type { AllowedHardware, Hardware, Named, Settings, SettingsChange } from "../../../common/model";
import { checkNameFree, checkNaming } from "../../../common/names/validate";
import type { MediaApi, UserApi } from "../../isardvdi/api";
import { listNames } from "../names/resolve";
import type { OperationContext } from "../operations/operation-context";
import { checkHardware } from "./hardware";

export interface EditTarget {
  item: Named;
  /** Lists the items whose names are taken. It is called only for a rename. */
  siblings: () => Promise<Named[]>;
  /** Reads the item's settings. It is called only for a change of a list, such as the networks. */
  settings: () => Promise<Settings>;
}

/** The fields of `Hardware` that list media, each with the kind that it takes. */
export const DRIVES = [
  ["isos", "iso"],
  ["floppies", "floppy"],
] as const;

/** A change to a desktop or a template, checked and ready to send. */
export async function prepareChange(
  api: UserApi & MediaApi,
  { item, siblings, settings }: EditTarget,
  { hardware = {}, ...rest }: SettingsChange,
  ctx: OperationContext,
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
  const allowed = await api.allowedHardware(ctx.signal);
  if (!Object.values(asked).some(Array.isArray)) return { ...change, hardware: checkHardware(asked, allowed) };

  const current = (await settings()).hardware;
  const checked = checkHardware(asked, withCurrent(allowed, current));
  if (checked.networks) {
    const networks = await keepRestricted(asNamed(checked.networks), asNamed(current.networks), allowed.networks, ctx);
    checked.networks = networks.map(({ id }) => id);
  }
  const library = asked.isos || asked.floppies ? await api.media(ctx.signal) : [];
  for (const [field, kind] of DRIVES) {
    const wanted = asked[field];
    if (!wanted) continue;
    const usable = library.filter((one) => isAttachable(one, kind));
    // Server 17 takes any id, and then cannot read the desktop's settings.
    const unknown = wanted.find((one) => !includes([...usable, ...current[field]], one));
    if (unknown) throw new IsardError("media-not-attachable", { name: unknown.name });
    checked[field] = await keepRestricted(wanted, current[field], usable, ctx);
  }
  return { ...change, hardware: checked };
}

/** The allowed hardware plus the item's own, which may stay even if this user could not add it. */
function withCurrent(allowed: AllowedHardware, current: Hardware): AllowedHardware {
  const add = (field: "networks" | "videos" | "bootOrder" | "gpus"): Named[] => [
    ...allowed[field],
    ...asNamed(current[field]).filter((one) => !includes(allowed[field], one)),
  ];
  return {
    ...allowed,
    networks: add("networks"),
    videos: add("videos"),
    bootOrder: add("bootOrder"),
    gpus: add("gpus"),
  };
}

/**
 * Adds to `wanted` the current entries that this user may not use, each in its old place, since the user could never
 * put one back. They are removed only if the user is asked and agrees.
 */
async function keepRestricted(
  wanted: Named[],
  current: Named[],
  usable: Named[],
  { prompter }: OperationContext,
): Promise<Named[]> {
  const restricted = current.filter((one) => !includes(usable, one) && !includes(wanted, one));
  if (restricted.length === 0) return wanted;
  const names = listNames(restricted);
  const options = { default: false, destructive: true, details: [msg("hardware-remove-is-final")] };
  if (prompter?.canAsk && (await prompter.confirm(msg("hardware-remove-question", { names }), options))) return wanted;
  prompter?.notify(msg("hardware-kept", { names }));
  const kept = [...wanted];
  for (const one of restricted) kept.splice(current.indexOf(one), 0, one);
  return kept;
}

function asNamed(ids: string[]): Named[] {
  return ids.map((id) => ({ id, name: id }));
}

function includes(list: Named[], { id }: Named): boolean {
  return list.some((one) => one.id === id);
}

/** Drops the undefined fields, so that they overwrite nothing when objects are merged. */
export function withoutUndefined<T extends object>(values: T): Partial<T> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<T>;
}
