import type { Named } from "../../../../../common/model";

/** `isard.<name>` by desktop id. Only letters, digits and `._-` remain, so no name can become a pattern or a directive. */
export function hostAliases(desktops: readonly Named[]): Map<string, string> {
  const counts = new Map<string, number>();
  for (const { name } of desktops) counts.set(slug(name), (counts.get(slug(name)) ?? 0) + 1);
  const isAlone = (name: string): boolean => name !== "" && counts.get(name) === 1;
  const taken = new Set([...counts.keys()].filter(isAlone));
  const aliases = new Map<string, string>();
  for (const { id, name } of desktops) {
    let alias = slug(name);
    if (!isAlone(alias)) {
      // Neither namesake keeps the plain alias, so that it never comes to mean the other one.
      alias = slug(`${alias}-${id.slice(0, 8)}`) || "desktop";
      while (taken.has(alias)) alias += "_";
      taken.add(alias);
    }
    aliases.set(id, `isard.${alias}`);
  }
  return aliases;
}

function slug(name: string): string {
  return name
    .normalize("NFKD")
    .replace(/[\p{M}·]/gu, "")
    .toLowerCase()
    .replace(/[^a-z\d._]+/g, "-")
    .replace(/^[-.]+|[-.]+$/g, "");
}
