import type { Translations } from "../../main/router/contract";

export const app: Translations<"app"> = {
  errors: {},
  phrases: {},
};
