import { IsardError } from "../errors";
import type { Named } from "../model";

const NAME_LENGTH = { min: 4, max: 50 };
const DESCRIPTION_LENGTH = 255;

/** The limits that hold on both server generations, for desktops, templates and media alike. */
export function checkNaming({ name, description }: { name?: string; description?: string }): void {
  if (name !== undefined) {
    const length = [...name.trim()].length;
    if (length < NAME_LENGTH.min || length > NAME_LENGTH.max) {
      throw new IsardError("name-length", { ...NAME_LENGTH, length });
    }
    if (/\p{Cc}/u.test(name)) throw new IsardError("name-control-character");
  }
  const length = [...(description ?? "")].length;
  if (length > DESCRIPTION_LENGTH) throw new IsardError("description-length", { max: DESCRIPTION_LENGTH, length });
}

/** As the server compares names, but that two Unicode forms of one name would look the same to a person. */
export function findNamed<T extends Named>(items: readonly T[], name: string): T | undefined {
  const wanted = name.trim().normalize();
  return items.find((item) => item.name.trim().normalize() === wanted);
}

export function checkNameFree(items: readonly Named[], name: string): void {
  if (findNamed(items, name)) throw new IsardError("name-in-use", { name });
}
