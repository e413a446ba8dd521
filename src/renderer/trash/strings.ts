import { defineStrings } from "../i18n";

export const trashStrings = defineStrings({
  title: { en: "Trash", ca: "Paperera", es: "Papelera" },
  subtitle: {
    en: "The server empties it after a time that its administrator sets.",
    ca: "El servidor la buida al cap d'un temps que fixa l'administrador.",
    es: "El servidor la vacía al cabo de un tiempo que fija su administrador.",
  },
  empty: { en: "The trash is empty", ca: "La paperera és buida", es: "La papelera está vacía" },
  emptyHint: {
    en: "A deleted desktop waits here, and can be restored. Class and temporary desktops skip it.",
    ca: "Un escriptori suprimit s'espera aquí, i es pot restaurar. Els de classe i els temporals no hi passen.",
    es: "Un escritorio eliminado espera aquí, y se puede restaurar. Los de clase y los temporales no pasan por ella.",
  },
  name: { en: "Name", ca: "Nom", es: "Nombre" },
  kind: { en: "Kind", ca: "Tipus", es: "Tipo" },
  desktop: { en: "Desktop", ca: "Escriptori", es: "Escritorio" },
  template: { en: "Template", ca: "Plantilla", es: "Plantilla" },
  deployment: { en: "Class", ca: "Classe", es: "Clase" },
  deleted: { en: "Deleted", ca: "Suprimit", es: "Eliminado" },
  size: { en: "Size", ca: "Mida", es: "Tamaño" },
  actions: { en: "Actions", ca: "Accions", es: "Acciones" },
  restore: { en: "Restore", ca: "Restaura", es: "Restaurar" },
  restored: { en: "“{name}” is back", ca: "S'ha restaurat «{name}»", es: "Se ha restaurado «{name}»" },
  purge: { en: "Delete for good…", ca: "Suprimeix per sempre…", es: "Eliminar para siempre…" },
  purgeAll: { en: "Empty the trash…", ca: "Buida la paperera…", es: "Vaciar la papelera…" },
});
