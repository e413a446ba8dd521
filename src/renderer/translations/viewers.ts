import type { Translations } from "../../main/router/contract";

export const viewers: Translations<"viewers"> = {
  errors: {},
  phrases: {},
};
