import type { Translations } from "../../main/backend/contract";

export const core: Translations<"core"> = {
  errors: {
    usage: { ca: ["{problem}", "{hint}"], es: ["{problem}", "{hint}"] },
    cancelled: {
      ca: ["S'ha cancel·lat.", "Torna a començar quan vulguis."],
      es: ["Se ha cancelado.", "Vuelve a empezar cuando quieras."],
    },
    declined: {
      ca: ["Has respost que no, i no s'ha canviat res.", "Torna a començar si canvies d'opinió."],
      es: ["Has respondido que no, y no se ha cambiado nada.", "Vuelve a empezar si cambias de opinión."],
    },
    unexpected: {
      ca: [
        "Hi ha hagut un error inesperat: {reason}",
        "Torna-ho a provar. Si continua passant, adjunta el registre del menú Ajuda a un informe d'error.",
      ],
      es: [
        "Ha ocurrido un error inesperado: {reason}",
        "Inténtalo de nuevo. Si sigue pasando, adjunta el registro del menú Ayuda a un informe de error.",
      ],
    },
    "cannot-ask": {
      ca: ["Cal una resposta i ara no es pot demanar: {question}", "Torna-ho a provar amb la finestra oberta."],
      es: [
        "Hace falta una respuesta y ahora no se puede pedir: {question}",
        "Inténtalo de nuevo con la ventana abierta.",
      ],
    },
    "file-missing": {
      ca: ["No hi ha cap fitxer a {path}.", "Comprova el camí."],
      es: ["No hay ningún archivo en {path}.", "Comprueba la ruta."],
    },
    "file-is-folder": {
      ca: ["{path} és una carpeta.", "Tria un fitxer."],
      es: ["{path} es una carpeta.", "Elige un archivo."],
    },
    "file-denied": {
      ca: ["L'Isard no té permís per fer servir {path}.", "Comprova'n els permisos o tria un altre lloc."],
      es: ["Isard no tiene permiso para usar {path}.", "Comprueba sus permisos o elige otro lugar."],
    },
    "file-failed": {
      ca: ["No es pot fer servir {path} ({reason}).", "Comprova el camí i el disc, i torna-ho a provar."],
      es: ["No se puede usar {path} ({reason}).", "Comprueba la ruta y el disco, e inténtalo de nuevo."],
    },
    "file-too-large": {
      ca: ["{path} ocupa més de {limit}.", "Comprova que sigui el fitxer que volies."],
      es: ["{path} ocupa más de {limit}.", "Comprueba que sea el archivo que querías."],
    },
    "disk-full": {
      ca: ["El disc és ple i no s'ha pogut escriure {path}.", "Allibera espai i torna-ho a provar."],
      es: ["El disco está lleno y no se ha podido escribir {path}.", "Libera espacio e inténtalo de nuevo."],
    },
    "storage-unwritable": {
      ca: [
        "L'Isard no pot escriure a la seva carpeta de configuració, {folder} ({reason}).",
        "Corregeix-ne els permisos, o posa a ISARD_CONFIG_DIR una carpeta on puguis escriure.",
      ],
      es: [
        "Isard no puede escribir en su carpeta de configuración, {folder} ({reason}).",
        "Corrige sus permisos, o pon en ISARD_CONFIG_DIR una carpeta en la que puedas escribir.",
      ],
    },
    "stored-file-newer": {
      ca: ["{path} és d'una versió més nova de l'Isard, i no s'ha tocat.", "Actualitza l'Isard."],
      es: ["{path} es de una versión más nueva de Isard, y no se ha tocado.", "Actualiza Isard."],
    },
    "stored-file-locked": {
      ca: [
        "Un altre procés de l'Isard fa massa estona que reté {path}.",
        "Deixa que acabi o tanca'l, i torna-ho a provar.",
      ],
      es: [
        "Otro proceso de Isard lleva demasiado tiempo reteniendo {path}.",
        "Deja que termine o ciérralo, e inténtalo de nuevo.",
      ],
    },
    "program-failed-to-start": {
      ca: ["No s'ha pogut iniciar {program} ({reason}).", "Comprova que estigui ben instal·lat."],
      es: ["No se ha podido iniciar {program} ({reason}).", "Comprueba que esté bien instalado."],
    },
  },
  phrases: {
    "stored-file-set-aside": {
      ca: "{path} estava malmès. S'ha desat com a {copy} i l'Isard continua sense.",
      es: "{path} estaba dañado. Se ha guardado como {copy} e Isard continúa sin él.",
    },
  },
};
