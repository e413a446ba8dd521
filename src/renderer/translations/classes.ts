import type { Translations } from "../../main/router/contract";

export const classes: Translations<"classes"> = {
  errors: {},
  phrases: {},
};
