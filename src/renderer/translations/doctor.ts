import type { Translations } from "../../main/router/contract";

export const doctor: Translations<"doctor"> = {
  errors: {},
  phrases: {},
};
