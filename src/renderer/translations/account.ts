import type { Translations } from "../../main/router/contract";

export const account: Translations<"account"> = {
  errors: {},
  phrases: {},
};
