import type { Translations } from "../../main/router/contract";

export const network: Translations<"network"> = {
  errors: {},
  phrases: {},
};
