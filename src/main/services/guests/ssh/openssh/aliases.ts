import type { Named } from "../../../../../common/model";

/**
 * Each desktop's host alias, `isard.<name>`, by id. Only letters, digits and `._-` remain, so that no name can become a
 * pattern or a directive.
 */
export function hostAliases(desktops: readonly Named[]): Map<string, string> {
  const counts = new Map<string, number>();
  for (const { name } of desktops) counts.set(slug(name), (counts.get(slug(name)) ?? 0) + 1);
  const isAlone = (name: string): boolean => name !== "" && counts.get(name) === 1;
  const taken = new Set([...counts.keys()].filter(isAlone));
  const aliases = new Map<string, string>();
  for (const { id, name } of desktops) {
    let alias = slug(name);
    if (!isAlone(alias)) {
      // Desktops of one name all get a suffix, so that the plain alias never passes from one to another.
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
