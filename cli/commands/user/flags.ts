import { ASSIGNABLE_ROLES } from "../../../src/common/users";
import type { ArgumentDefinition, FlagDefinition } from "../../definition";

export const usernames = {
  usage: "<username...>",
  help: "User names or ids, or a pattern such as 'smx1*'",
} as const satisfies ArgumentDefinition;

export const roleFlag = {
  value: "role",
  help: "A student is `user`, and a teacher `advanced`",
  choices: ASSIGNABLE_ROLES,
} as const satisfies FlagDefinition;

export const addGroupFlag = {
  value: "name",
  help: "Add a secondary group",
  repeatable: true,
} as const satisfies FlagDefinition;

export const passwordStdinFlag = {
  help: "Read the password from standard input, instead of generating one",
} as const satisfies FlagDefinition;

export function byNames(names: string[] | undefined): { name: string }[] | undefined {
  return names?.map((name) => ({ name }));
}
