import type { Translations } from "../../main/router/contract";

export const library: Translations<"library"> = {
  errors: {},
  phrases: {},
};
