import { defineStrings } from "../i18n";

export const terminalStrings = defineStrings({
  terminal: { en: "Terminal", ca: "Terminal", es: "Terminal" },
  terminalOf: { en: "Terminal of {name}", ca: "Terminal: {name}", es: "Terminal de {name}" },
  input: {
    en: "Terminal input. Ctrl+Shift+M leaves it.",
    ca: "Entrada del terminal. Ctrl+Maj+M per sortir-ne.",
    es: "Entrada del terminal. Ctrl+Mayús+M para salir de él.",
  },
  tooMuchOutput: {
    en: "Too much output to read aloud. Move through the lines to read them.",
    ca: "Hi ha massa text per llegir-lo en veu alta. Recorre les línies per llegir-les.",
    es: "Hay demasiado texto para leerlo en voz alta. Recorre las líneas para leerlas.",
  },
  openLink: {
    en: "{key}+click to open {address}",
    ca: "{key}+clic per obrir {address}",
    es: "{key}+clic para abrir {address}",
  },
  connecting: { en: "Connecting…", ca: "Connectant…", es: "Conectando…" },
  connected: { en: "Connected", ca: "Connectat", es: "Conectado" },
  disconnected: { en: "Disconnected", ca: "Desconnectat", es: "Desconectado" },
  ended: { en: "The session has ended.", ca: "La sessió ha acabat.", es: "La sesión ha terminado." },
  endedWith: {
    en: "The session has ended with exit code {code}.",
    ca: "La sessió ha acabat amb el codi de sortida {code}.",
    es: "La sesión ha terminado con el código de salida {code}.",
  },
  cancelled: { en: "Not connected.", ca: "No s'ha connectat.", es: "No se ha conectado." },
  reconnect: { en: "Reconnect", ca: "Torna a connectar", es: "Reconectar" },
  startAndConnect: { en: "Start and connect", ca: "Engega i connecta", es: "Arrancar y conectar" },
  cancel: { en: "Cancel", ca: "Cancel·la", es: "Cancelar" },
  closeTab: { en: "Close tab", ca: "Tanca la pestanya", es: "Cerrar la pestaña" },
  another: { en: "Open another terminal", ca: "Obre un altre terminal", es: "Abrir otro terminal" },
  find: { en: "Find in the terminal", ca: "Cerca al terminal", es: "Buscar en el terminal" },
  matches: { en: "{index} of {count}", ca: "{index} de {count}", es: "{index} de {count}" },
  noMatches: { en: "No results", ca: "Cap resultat", es: "Sin resultados" },
  previous: { en: "Previous result", ca: "Resultat anterior", es: "Resultado anterior" },
  next: { en: "Next result", ca: "Resultat següent", es: "Resultado siguiente" },
  closeSearch: { en: "Close the search", ca: "Tanca la cerca", es: "Cerrar la búsqueda" },
  fontSize: { en: "Text size", ca: "Mida del text", es: "Tamaño del texto" },
  screenReader: {
    en: "Work with a screen reader",
    ca: "Funciona amb un lector de pantalla",
    es: "Funcionar con un lector de pantalla",
  },
  screenReaderHint: {
    en: "Reads new output aloud. Heavy output becomes slower.",
    ca: "Llegeix el text nou en veu alta. Amb molt text, va més lent.",
    es: "Lee el texto nuevo en voz alta. Con mucho texto, va más lento.",
  },
});
