import { defineStrings } from "../i18n";

export const questionStrings = defineStrings({
  yes: { en: "Yes", ca: "Sí", es: "Sí" },
  no: { en: "No", ca: "No", es: "No" },
  continue: { en: "Continue", ca: "Continua", es: "Continuar" },
  choose: { en: "Choose one", ca: "Tria una opció", es: "Elige una opción" },
});
