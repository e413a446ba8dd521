import type { Translations } from "../../main/router/contract";

export const seeds: Translations<"seeds"> = {
  errors: {},
  phrases: {},
};
