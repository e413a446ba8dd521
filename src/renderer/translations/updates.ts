import type { Translations } from "../../main/backend/contract";

export const updates: Translations<"updates"> = {
  errors: {
    "update-no-source": {
      ca: [
        "Aquesta còpia de l'Isard no té cap servidor d'actualitzacions.",
        "Demana'n una de més nova a qui la va instal·lar.",
      ],
      es: ["Esta copia de Isard no tiene servidor de actualizaciones.", "Pide una más nueva a quien la instaló."],
    },
    "update-source-invalid": {
      ca: [
        "L'adreça del servidor d'actualitzacions no és una adreça https simple.",
        "Demana a l'administrador que revisi ISARD_BASE_URL.",
      ],
      es: [
        "La dirección del servidor de actualizaciones no es una dirección https simple.",
        "Pide al administrador que revise ISARD_BASE_URL.",
      ],
    },
    "update-version-invalid": {
      ca: ["«{version}» no és una versió.", "Escriu-ne els tres nombres, com ara 1.4.0."],
      es: ["«{version}» no es una versión.", "Escribe los tres números, como 1.4.0."],
    },
    "update-not-published": {
      ca: ["{host} no té la versió {version}.", "Torna a cercar actualitzacions."],
      es: ["{host} no tiene la versión {version}.", "Vuelve a buscar actualizaciones."],
    },
    "update-server-failed": {
      ca: ["El servidor d'actualitzacions {host} ha respost HTTP {status}.", "Torna-ho a provar més tard."],
      es: ["El servidor de actualizaciones {host} ha respondido HTTP {status}.", "Vuelve a intentarlo más tarde."],
    },
    "update-other-product": {
      ca: [
        "El que ofereix {host} no és una versió de l'Isard Desktop, i no s'ha instal·lat res.",
        "En una Wi-Fi pública, obre primer un navegador i entra a la xarxa.",
      ],
      es: [
        "Lo que ofrece {host} no es una versión de Isard Desktop, y no se ha instalado nada.",
        "En una Wi-Fi pública, abre primero un navegador y entra en la red.",
      ],
    },
    "update-manifest-unreadable": {
      ca: [
        "Aquesta versió de l'Isard no entén com {host} descriu la nova.",
        "Instal·la-la a mà, o avisa qui administra aquest servidor.",
      ],
      es: [
        "Esta versión de Isard no entiende cómo {host} describe la nueva.",
        "Instálala a mano, o avisa a quien administra ese servidor.",
      ],
    },
    "update-signature": {
      ca: [
        "La versió de {host} no està signada amb la clau en què confia aquesta còpia de l'Isard.",
        "No s'ha instal·lat res. Avisa qui administra aquest servidor.",
      ],
      es: [
        "La versión de {host} no está firmada con la clave en la que confía esta copia de Isard.",
        "No se ha instalado nada. Avisa a quien administra ese servidor.",
      ],
    },
    "update-file-missing": {
      ca: [
        "La versió {version} no existeix per a aquest ordinador ({file}).",
        "Demana a qui administra el servidor d'actualitzacions que l'hi afegeixi.",
      ],
      es: [
        "La versión {version} no existe para este ordenador ({file}).",
        "Pide a quien administra el servidor de actualizaciones que la añada.",
      ],
    },
    "update-checksum": {
      ca: [
        "La baixada de {file} no coincideix amb la seva suma de verificació, i no s'ha canviat res.",
        "Torna-ho a provar. Si es repeteix, avisa qui administra el servidor d'actualitzacions.",
      ],
      es: [
        "La descarga de {file} no coincide con su suma de verificación, y no se ha cambiado nada.",
        "Vuelve a intentarlo. Si se repite, avisa a quien administra el servidor de actualizaciones.",
      ],
    },
    "update-does-not-run": {
      ca: [
        "La versió {version} no funciona en aquest ordinador, i no s'ha canviat res.",
        "Potser necessita un sistema operatiu més nou.",
      ],
      es: [
        "La versión {version} no funciona en este ordenador, y no se ha cambiado nada.",
        "Quizá necesite un sistema operativo más nuevo.",
      ],
    },
    "update-folder-denied": {
      ca: [
        "L'Isard no té permís per escriure a {folder}, i no s'ha canviat res.",
        "Actualitza'l amb l'usuari que el va instal·lar, o instal·la-te'n una còpia.",
      ],
      es: [
        "Isard no tiene permiso para escribir en {folder}, y no se ha cambiado nada.",
        "Actualízalo con el usuario que lo instaló, o instala una copia propia.",
      ],
    },
    "update-app-version": {
      ca: [
        "L'aplicació només s'actualitza a la darrera versió.",
        "Per a la versió {version}, executa'n l'instal·lador de {url}",
      ],
      es: [
        "La aplicación solo se actualiza a la última versión.",
        "Para la versión {version}, ejecuta su instalador de {url}",
      ],
    },
    "update-app-closed": {
      ca: [
        "L'aplicació no es pot obrir des d'aquí.",
        "Obre l'Isard Desktop a la pantalla d'aquest ordinador, o executa l'instal·lador de {url}",
      ],
      es: [
        "La aplicación no se puede abrir desde aquí.",
        "Abre Isard Desktop en la pantalla de este ordenador, o ejecuta el instalador de {url}",
      ],
    },
    "update-app-failed": {
      ca: ["L'actualització ha fallat ({reason}).", "Torna-ho a provar més tard. Aquesta versió continua funcionant."],
      es: ["La actualización ha fallado ({reason}).", "Vuelve a intentarlo más tarde. Esta versión sigue funcionando."],
    },
    "update-work-open": {
      ca: [
        "Encara hi ha un terminal o una tasca en marxa, i el reinici ho tallaria.",
        "Tanca-ho o deixa que acabi, i després reinicia.",
      ],
      es: [
        "Aún hay un terminal o una tarea en marcha, y el reinicio lo cortaría.",
        "Ciérralo o deja que termine, y después reinicia.",
      ],
    },
    "command-tool-app-not-placed": {
      ca: [
        "L'Isard Desktop s'executa des d'un lloc temporal.",
        "Mou-lo a la carpeta Aplicacions, obre'l des d'allà i torna-ho a provar.",
      ],
      es: [
        "Isard Desktop se ejecuta desde un lugar temporal.",
        "Muévelo a la carpeta Aplicaciones, ábrelo desde allí y vuelve a intentarlo.",
      ],
    },
  },
  phrases: {
    "update-downloading": { ca: "Baixant l'isard {version}", es: "Descargando isard {version}" },
    "update-go-back": {
      ca: "Vols tornar de l'isard {current} al {version}?",
      es: "¿Quieres volver de isard {current} a {version}?",
    },
    "update-offer": {
      ca: "Hi ha disponible l'isard {version}. Vols actualitzar-lo ara?",
      es: "Está disponible isard {version}. ¿Quieres actualizarlo ahora?",
    },
    "command-tool-replace": { ca: "Vols substituir {path}?", es: "¿Quieres sustituir {path}?" },
    "command-tool-other": {
      ca: "Ja hi ha un altre programa amb aquest nom. Es conservarà com a {copy}.",
      es: "Ya hay otro programa con ese nombre. Se conservará como {copy}.",
    },
  },
};
