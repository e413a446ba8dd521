import type { Translations } from "../../main/router/contract";

export const server: Translations<"server"> = {
  errors: {},
  phrases: {},
};
