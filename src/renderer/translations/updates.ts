import type { Translations } from "../../main/router/contract";

export const updates: Translations<"updates"> = {
  errors: {},
  phrases: {},
};
