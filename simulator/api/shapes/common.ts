import type { Database } from "../../state/database";
import { pictureOf } from "../../state/pictures";
import type { Domain, Picture } from "../../state/types";

export type Json = Record<string, unknown>;

export const KIB_PER_GIB = 2 ** 20;

export const IMAGE = { id: "1.jpg", type: "stock", url: "/assets/img/desktops/stock/1.jpg" } as const;

export function listedPicture({ id, type }: Picture): Json {
  return { id, type, url: `/assets/img/desktops/${type}/${id}` };
}

export function imageOf(domain: Pick<Domain, "id" | "picture">): Json {
  return listedPicture(pictureOf(domain));
}

export function ownerIds(store: Database, userId: string): { user: string; group: string; category: string } {
  const { groupId, categoryId } = store.users.require(userId);
  return { user: userId, group: groupId, category: categoryId };
}

export function ownerNames(store: Database, userId: string): Json {
  const { name, groupId, categoryId } = store.users.require(userId);
  return {
    user_name: name,
    group_name: store.groups.get(groupId)?.name ?? null,
    category_name: store.categories.get(categoryId)?.name ?? null,
  };
}

export function interfacesOf({ id, hardware }: Pick<Domain, "id" | "hardware">): { id: string; mac: string }[] {
  return hardware.interfaces.map((network) => ({
    id: network,
    mac: `52:54:00:${id.slice(0, 2)}:${id.slice(2, 4)}:${lastMacByte(network)}`,
  }));
}

/** It depends on the network and not on the card's place, since an edit keeps the address of each network that stays. */
function lastMacByte(network: string): string {
  let sum = 0;
  for (let index = 0; index < network.length; index++) sum += network.charCodeAt(index);
  return (sum % 256).toString(16).padStart(2, "0");
}

export function reservablesOf({ hardware }: Pick<Domain, "hardware">): Json {
  return { vgpus: hardware.gpus.length > 0 ? hardware.gpus : null };
}

export function guestPropertiesOf({
  credentials,
  fullscreen,
  viewers,
}: Pick<Domain, "credentials" | "fullscreen" | "viewers">): Json {
  return { credentials, fullscreen, viewers: Object.fromEntries(viewers.map((viewer) => [viewer, { options: null }])) };
}

export function without(shape: Json, ...keys: string[]): Json {
  return Object.fromEntries(Object.entries(shape).filter(([key]) => !keys.includes(key)));
}
