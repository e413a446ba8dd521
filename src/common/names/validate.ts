import { IsardError } from "../errors";
import { MAX_DESCRIPTION_LENGTH, NAME_LENGTH } from "../limits";
import type { Named } from "../model";

/** Checks the name and description of a desktop, template, media or class. */
export function checkNaming({ name, description }: { name?: string; description?: string }): void {
  if (name !== undefined) {
    const length = [...name.trim()].length;
    if (length < NAME_LENGTH.min || length > NAME_LENGTH.max) {
      throw new IsardError("name-length", { ...NAME_LENGTH, length });
    }
    if (/\p{Cc}/u.test(name)) throw new IsardError("name-control-character");
  }
  const length = [...(description ?? "")].length;
  if (length > MAX_DESCRIPTION_LENGTH)
    throw new IsardError("description-length", { max: MAX_DESCRIPTION_LENGTH, length });
}

/** Finds an item by its exact name, as the server does. Two Unicode forms count as one name, since they look the same. */
export function findNamed<T extends Named>(items: readonly T[], name: string): T | undefined {
  const wanted = name.trim().normalize();
  return items.find((item) => item.name.trim().normalize() === wanted);
}

export function checkNameFree(items: readonly Named[], name: string): void {
  if (findNamed(items, name)) throw new IsardError("name-in-use", { name });
}
