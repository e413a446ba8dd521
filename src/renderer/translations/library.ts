import type { Translations } from "../../main/backend/contract";

export const library: Translations<"library"> = {
  errors: {
    "template-unlisted": {
      ca: ["Aquesta plantilla ja no és al servidor.", "Potser s'ha eliminat, o ja no es comparteix amb tu."],
      es: ["Esa plantilla ya no está en el servidor.", "Quizá se ha eliminado, o ya no se comparte contigo."],
    },
    "template-failed": {
      ca: [
        "El servidor no ha pogut crear la plantilla «{name}».",
        "Elimina-la i torna-ho a provar. Si continua fallant, avisa qui administra el servidor.",
      ],
      es: [
        "El servidor no ha podido crear la plantilla «{name}».",
        "Elimínala y vuelve a intentarlo. Si sigue fallando, avisa a quien administra el servidor.",
      ],
    },
    "template-timeout": {
      ca: [
        "Després de {seconds} s, la plantilla «{name}» encara no està a punt.",
        "El servidor hi continua treballant. Torna-ho a mirar més tard.",
      ],
      es: [
        "Tras {seconds} s, la plantilla «{name}» aún no está lista.",
        "El servidor sigue con ello. Vuelve a mirarlo más tarde.",
      ],
    },
    "share-with-everybody": {
      ca: ["Es comparteix amb tothom, i no s'hi pot afegir ni treure ningú.", "Tria qui la pot fer servir."],
      es: ["Se comparte con todo el mundo, y no se puede añadir ni quitar a nadie.", "Elige quién puede usarla."],
    },
    "media-unlisted": {
      ca: [
        "Aquest mitjà ja no és al servidor.",
        "Potser s'ha eliminat des d'un altre lloc. Torna'l a afegir si el necessites.",
      ],
      es: [
        "Ese medio ya no está en el servidor.",
        "Quizá se ha eliminado desde otro sitio. Vuelve a añadirlo si lo necesitas.",
      ],
    },
    "media-url-not-https": {
      ca: [
        "L'adreça ha de començar per https:// i no pot tenir espais.",
        "El servidor baixa el fitxer ell mateix, i només d'una adreça https pública.",
      ],
      es: [
        "La dirección debe empezar por https:// y no puede tener espacios.",
        "El servidor descarga el archivo por sí mismo, y solo de una dirección https pública.",
      ],
    },
    "media-download-failed": {
      ca: [
        "El servidor no ha pogut baixar «{name}».",
        "Comprova l'adreça. Després torna-ho a provar, o elimina'l i torna'l a afegir.",
      ],
      es: [
        "El servidor no ha podido descargar «{name}».",
        "Comprueba la dirección. Luego reinténtalo, o elimínalo y vuelve a añadirlo.",
      ],
    },
    "media-not-an-iso": {
      ca: [
        "La baixada de «{name}» ha fallat: el fitxer no és una imatge ISO.",
        "Elimina'l i afegeix l'adreça del fitxer mateix, no la d'una pàgina que hi enllaça.",
      ],
      es: [
        "La descarga de «{name}» ha fallado: el archivo no es una imagen ISO.",
        "Elimínalo y añade la dirección del propio archivo, no la de una página que lo enlaza.",
      ],
    },
    "media-not-failed": {
      ca: ["La baixada de «{name}» no ha fallat.", "No cal fer res."],
      es: ["La descarga de «{name}» no ha fallado.", "No hay que hacer nada."],
    },
    "media-timeout": {
      ca: [
        "Després de {seconds} s, el servidor encara no ha acabat amb «{name}».",
        "Hi continua treballant. Torna-ho a mirar més tard.",
      ],
      es: [
        "Tras {seconds} s, el servidor aún no ha terminado con «{name}».",
        "Sigue con ello. Vuelve a mirarlo más tarde.",
      ],
    },
    "media-in-use": {
      ca: ["Eliminar «{name}» forçaria l'aturada de {names}. No s'ha eliminat res.", "Atura'ls primer."],
      es: ["Eliminar «{name}» forzaría el apagado de {names}. No se ha eliminado nada.", "Detenlos primero."],
    },
  },
  phrases: {
    "promote-not-stopped": {
      ca: "«{name}» no està aturat. El servidor només fa plantilles d'escriptoris aturats.",
      es: "«{name}» no está detenido. El servidor solo hace plantillas de escritorios detenidos.",
    },
    "template-making": { ca: "Creant la plantilla «{name}»", es: "Creando la plantilla «{name}»" },
    "template-made": { ca: "La plantilla «{name}» està a punt", es: "La plantilla «{name}» está lista" },
    "template-disabled": {
      ca: "«{name}» està desactivada: ningú no en pot crear escriptoris, i el servidor n'elimina els temporals.",
      es: "«{name}» está desactivada: nadie puede crear escritorios con ella, y el servidor elimina los temporales.",
    },
    "template-delete-question": {
      ca: "Vols eliminar la plantilla «{name}» de {server}?",
      es: "¿Quieres eliminar la plantilla «{name}» de {server}?",
    },
    "template-takes-along": {
      ca: "També s'atura i s'elimina tot el que se n'ha creat ({count}): {names}.",
      es: "También se apaga y se elimina todo lo creado con ella ({count}): {names}.",
    },
    "media-registering": {
      ca: "Demanant al servidor que baixi «{name}»",
      es: "Pidiendo al servidor que descargue «{name}»",
    },
    "media-downloading": { ca: "Baixant «{name}»", es: "Descargando «{name}»" },
    "media-downloaded": { ca: "S'ha baixat «{name}»", es: "Se ha descargado «{name}»" },
    "media-delete-question": {
      ca: "Vols eliminar el mitjà «{name}» de {server}? No es pot desfer.",
      es: "¿Quieres eliminar el medio «{name}» de {server}? No se puede deshacer.",
    },
    "media-is-shared": {
      ca: "Atenció: algú altre el comparteix amb tu, i potser hi ha més gent que el fa servir.",
      es: "Atención: otra persona lo comparte contigo, y puede que más gente lo esté usando.",
    },
    "media-download-stops": { ca: "Se'n cancel·la la baixada.", es: "Se cancela su descarga." },
    "media-cuts-power": {
      ca: "El servidor forçarà l'aturada de {names}, i es perdrà la feina no desada.",
      es: "El servidor forzará el apagado de {names}, y se perderá el trabajo sin guardar.",
    },
    "media-detaches": { ca: "Es traurà de {names}.", es: "Se quitará de {names}." },
  },
};
