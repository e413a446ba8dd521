import { defineStrings } from "../i18n";

export const taskStrings = defineStrings({
  tasks: { en: "Tasks", ca: "Tasques", es: "Tareas" },
  none: {
    en: "Long work, such as a download, shows up here.",
    ca: "Aquí veuràs les feines llargues, com ara una baixada.",
    es: "Aquí verás los trabajos largos, como una descarga.",
  },
  clear: { en: "Clear finished", ca: "Neteja les acabades", es: "Quitar las terminadas" },
  cancel: { en: "Cancel: {title}", ca: "Cancel·la: {title}", es: "Cancelar: {title}" },
  cancelled: { en: "Cancelled", ca: "Cancel·lada", es: "Cancelada" },
  amount: { en: "{done} of {total}", ca: "{done} de {total}", es: "{done} de {total}" },
});
