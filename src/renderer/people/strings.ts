import { defineStrings } from "../i18n";

export const peopleStrings = defineStrings({
  search: { en: "Search groups and people", ca: "Cerca grups i persones", es: "Buscar grupos y personas" },
  searchPeople: { en: "Search people", ca: "Cerca persones", es: "Buscar personas" },
  groups: { en: "Groups", ca: "Grups", es: "Grupos" },
  users: { en: "People", ca: "Persones", es: "Personas" },
  chosen: { en: "Chosen", ca: "Triats", es: "Elegidos" },
  remove: { en: "Remove {name}", ca: "Treu {name}", es: "Quitar a {name}" },
  noMatch: { en: "Nobody matches.", ca: "No hi ha cap coincidència.", es: "No hay coincidencias." },
  more: {
    en: "{count} more. Search to find them.",
    ca: "{count} més. Fes una cerca per trobar-los.",
    es: "{count} más. Busca para encontrarlos.",
  },
});
