import type { Translations } from "../../main/router/contract";

export const desktops: Translations<"desktops"> = {
  errors: {},
  phrases: {},
};
