import { listNames } from "../names/resolve";

/** Lists the names of some items, each name once, since the desktops of a class all share one. */
export function distinctNames(items: readonly { name: string }[]): string {
  return listNames([...new Set(items.map(({ name }) => name))].map((name) => ({ id: name, name })));
}
