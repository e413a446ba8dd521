import { defineStrings } from "../i18n";

export const updateStrings = defineStrings({
  updates: { en: "Updates", ca: "Actualitzacions", es: "Actualizaciones" },
  version: {
    en: "This is version {version}.",
    ca: "Aquesta és la versió {version}.",
    es: "Esta es la versión {version}.",
  },
  check: { en: "Check for updates", ca: "Cerca actualitzacions", es: "Buscar actualizaciones" },
  upToDate: {
    en: "Isard Desktop is up to date.",
    ca: "L'Isard Desktop està al dia.",
    es: "Isard Desktop está al día.",
  },
  unavailable: {
    en: "This copy does not update itself. Ask whoever installed it for a newer one.",
    ca: "Aquesta còpia no s'actualitza sola. Demana'n una de més nova a qui la va instal·lar.",
    es: "Esta copia no se actualiza sola. Pide una más nueva a quien la instaló.",
  },
  byCommand: {
    en: "To update it, run “isard update” in a terminal.",
    ca: "Per actualitzar-lo, executa «isard update» en un terminal.",
    es: "Para actualizarlo, ejecuta «isard update» en un terminal.",
  },
  downloading: {
    en: "Downloading version {version}…",
    ca: "Baixant la versió {version}…",
    es: "Descargando la versión {version}…",
  },
  ready: {
    en: "Version {version} is ready to install.",
    ca: "La versió {version} està a punt per instal·lar.",
    es: "La versión {version} está lista para instalar.",
  },
  restart: { en: "Restart and update", ca: "Reinicia i actualitza", es: "Reiniciar y actualizar" },
  later: { en: "Later", ca: "Més tard", es: "Más tarde" },
  commandTool: { en: "Command line", ca: "Línia d'ordres", es: "Línea de comandos" },
  commandToolPurpose: {
    en: "The “isard” command does from a terminal what this window does, with the same session.",
    ca: "L'ordre «isard» fa des d'un terminal el mateix que aquesta finestra, amb la mateixa sessió.",
    es: "El comando «isard» hace desde un terminal lo mismo que esta ventana, con la misma sesión.",
  },
  install: {
    en: "Install command line tool",
    ca: "Instal·la l'eina de línia d'ordres",
    es: "Instalar la herramienta de línea de comandos",
  },
  installed: { en: "Installed as {path}", ca: "Instal·lada com a {path}", es: "Instalada como {path}" },
  notOnPath: {
    en: "If a new terminal does not find it, add its folder to your PATH.",
    ca: "Si un terminal nou no la troba, afegeix-ne la carpeta al PATH.",
    es: "Si un terminal nuevo no la encuentra, añade su carpeta al PATH.",
  },
});
