import { defineStrings } from "../i18n";

export const frameStrings = defineStrings({
  sections: { en: "Sections", ca: "Seccions", es: "Secciones" },
  openTabs: { en: "Open tabs", ca: "Pestanyes obertes", es: "Pestañas abiertas" },
  closeTab: { en: "Close {title}", ca: "Tanca {title}", es: "Cerrar {title}" },
  demo: { en: "Demo", ca: "Demo", es: "Demo" },
  demoNote: {
    en: "These desktops are simulated on this computer.",
    ca: "Aquests escriptoris són una simulació en aquest ordinador.",
    es: "Estos escritorios son una simulación en este ordenador.",
  },
  leaveDemo: { en: "Add a real server", ca: "Afegeix un servidor", es: "Añadir un servidor" },
  disconnected: {
    en: "This page has lost its connection to Isard.",
    ca: "Aquesta pàgina ha perdut la connexió amb l'Isard.",
    es: "Esta página ha perdido la conexión con Isard.",
  },
  disconnectedNext: {
    en: "Run “isard ui” again, and open the address that it prints.",
    ca: "Torna a executar «isard ui» i obre l'adreça que mostra.",
    es: "Vuelve a ejecutar «isard ui» y abre la dirección que muestra.",
  },
});
