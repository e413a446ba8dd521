import { defineStrings } from "../i18n";

export const consoleStrings = defineStrings({
  view: { en: "View", ca: "Mostra", es: "Ver" },
  spice: {
    en: "View in virt-viewer (SPICE)",
    ca: "Mostra amb el virt-viewer (SPICE)",
    es: "Ver con virt-viewer (SPICE)",
  },
  vnc: { en: "View in the built-in console", ca: "Mostra a la consola integrada", es: "Ver en la consola integrada" },
  rdp: {
    en: "View by Remote Desktop (RDP)",
    ca: "Mostra per escriptori remot (RDP)",
    es: "Ver por escritorio remoto (RDP)",
  },
  connecting: {
    en: "Connecting to the screen…",
    ca: "S'està connectant a la pantalla…",
    es: "Conectando con la pantalla…",
  },
  connected: { en: "Connected", ca: "Connectat", es: "Conectado" },
  viewOnly: { en: "View only", ca: "Només veure", es: "Solo ver" },
  takeControl: { en: "Take control", ca: "Pren el control", es: "Tomar el control" },
  giveBack: { en: "Only watch", ca: "Només mira", es: "Solo mirar" },
  leaveHint: {
    en: "Shift+F12 takes the keyboard out of the screen",
    ca: "Maj+F12 treu el teclat de la pantalla",
    es: "Mayús+F12 saca el teclado de la pantalla",
  },
  size: { en: "Size", ca: "Mida", es: "Tamaño" },
  fit: { en: "Fit", ca: "Ajusta", es: "Ajustar" },
  actual: { en: "Actual size", ca: "Mida real", es: "Tamaño real" },
  ctrlAltDel: { en: "Ctrl+Alt+Del", ca: "Ctrl+Alt+Supr", es: "Ctrl+Alt+Supr" },
  fullScreen: { en: "Full screen", ca: "Pantalla completa", es: "Pantalla completa" },
  closed: {
    en: "The screen has disconnected",
    ca: "La pantalla s'ha desconnectat",
    es: "La pantalla se ha desconectado",
  },
  closedHint: {
    en: "The desktop may have restarted, or the network dropped.",
    ca: "Potser l'escriptori s'ha reiniciat, o ha caigut la xarxa.",
    es: "Puede que el escritorio se haya reiniciado, o que haya caído la red.",
  },
  reconnect: { en: "Reconnect", ca: "Torna a connectar", es: "Reconectar" },
  off: {
    en: "This desktop is not running",
    ca: "Aquest escriptori no està en marxa",
    es: "Este escritorio no está en marcha",
  },
  startIt: { en: "Start it", ca: "Engega'l", es: "Arrancarlo" },
  title: { en: "Console", ca: "Consola", es: "Consola" },
});
