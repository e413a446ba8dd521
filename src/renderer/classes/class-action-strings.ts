import { defineStrings } from "../i18n";

export const courseworkStrings = defineStrings({
  handOut: { en: "Hand out files", ca: "Reparteix fitxers", es: "Repartir archivos" },
  handOutHint: {
    en: "Each student gets a copy. It replaces a file of theirs that has the same name.",
    ca: "Cada alumne en rep una còpia, que substitueix el seu fitxer del mateix nom.",
    es: "Cada alumno recibe una copia, que sustituye a su archivo del mismo nombre.",
  },
  handOutSubmit: { en: "Hand out", ca: "Reparteix", es: "Repartir" },
  localSource: {
    en: "File or folder on this computer",
    ca: "Fitxer o carpeta d'aquest ordinador",
    es: "Archivo o carpeta de este ordenador",
  },
  guestFolder: { en: "Folder in each desktop", ca: "Carpeta de cada escriptori", es: "Carpeta de cada escritorio" },
  homeHint: { en: "~ is the home folder.", ca: "~ és la carpeta personal.", es: "~ es la carpeta personal." },
  collect: { en: "Collect files", ca: "Recull fitxers", es: "Recoger archivos" },
  collectHint: {
    en: "Each student's files go into a folder with their user name, replacing those collected there before.",
    ca: "Els fitxers de cada alumne van a una carpeta amb el seu nom d'usuari, i substitueixen els que ja s'hi havien recollit.",
    es: "Los archivos de cada alumno van a una carpeta con su nombre de usuario, y sustituyen a los ya recogidos allí.",
  },
  collectSubmit: { en: "Collect", ca: "Recull", es: "Recoger" },
  guestSource: {
    en: "File or folder in each desktop",
    ca: "Fitxer o carpeta de cada escriptori",
    es: "Archivo o carpeta de cada escritorio",
  },
  guestSourceHint: {
    en: "Such as answer.txt, or work/*.py",
    ca: "Per exemple, resposta.txt o feina/*.py",
    es: "Por ejemplo, respuesta.txt o trabajo/*.py",
  },
  localFolder: { en: "Folder on this computer", ca: "Carpeta d'aquest ordinador", es: "Carpeta de este ordenador" },
  run: { en: "Run a command", ca: "Executa una ordre", es: "Ejecutar una orden" },
  runHint: {
    en: "It runs in each student's desktop, with no input. Cancelling ends it.",
    ca: "S'executa a l'escriptori de cada alumne, sense entrada. Si cancel·les, s'atura.",
    es: "Se ejecuta en el escritorio de cada alumno, sin entrada. Si cancelas, se detiene.",
  },
  runSubmit: { en: "Run", ca: "Executa", es: "Ejecutar" },
  command: { en: "Command", ca: "Ordre", es: "Orden" },
  start: {
    en: "Start the desktops that are stopped",
    ca: "Engega els escriptoris aturats",
    es: "Arrancar los escritorios detenidos",
  },
  background: { en: "Continue in the background", ca: "Continua en segon pla", es: "Continuar en segundo plano" },
  summary: {
    en: "It worked for {worked} of {total}.",
    ca: "Ha funcionat per a {worked} de {total}.",
    es: "Ha funcionado para {worked} de {total}.",
  },
  results: { en: "Results", ca: "Resultats", es: "Resultados" },
  done: { en: "Done", ca: "Fet", es: "Hecho" },
  exitCode: { en: "Exit code {code}", ca: "Codi de sortida {code}", es: "Código de salida {code}" },
  truncated: {
    en: "The rest of the output is left out.",
    ca: "S'ha omès la resta de la sortida.",
    es: "Se ha omitido el resto de la salida.",
  },
  again: { en: "Try the others again", ca: "Torna-ho a provar amb la resta", es: "Reintentar con el resto" },
  startAgain: { en: "Start them and try again", ca: "Engega'ls i torna-ho a provar", es: "Arrancarlos y reintentar" },
  stopped: { en: "The desktop is stopped.", ca: "L'escriptori està aturat.", es: "El escritorio está detenido." },
  back: { en: "Back", ca: "Enrere", es: "Atrás" },
  close: { en: "Close", ca: "Tanca", es: "Cerrar" },
});
