import type { Translations } from "../../main/router/contract";

export const ssh: Translations<"ssh"> = {
  errors: {},
  phrases: {},
};
