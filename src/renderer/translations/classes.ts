import type { Translations } from "../../main/backend/contract";

export const classes: Translations<"classes"> = {
  errors: {
    "class-needs-students": {
      ca: ["Una classe necessita almenys un grup o una persona.", "Tria'n almenys un."],
      es: ["Una clase necesita al menos un grupo o una persona.", "Elige al menos uno."],
    },
    "class-desktop-name-taken": {
      ca: ["Algú de la llista ja té un escriptori anomenat «{desktopName}».", "Tria un altre nom per als escriptoris."],
      es: [
        "Alguien de la lista ya tiene un escritorio llamado «{desktopName}».",
        "Elige otro nombre para los escritorios.",
      ],
    },
    "class-empty": {
      ca: ["Cap alumne no té escriptori a «{name}».", "Afegeix alumnes a la llista."],
      es: ["Ningún alumno tiene escritorio en «{name}».", "Añade alumnos a la lista."],
    },
    "class-several-desktops": {
      ca: ["«{query}» correspon a diversos escriptoris: {labels}.", "Indica'n un."],
      es: ["«{query}» corresponde a varios escritorios: {labels}.", "Indica uno."],
    },
    "class-running": {
      ca: [
        "La llista de «{name}» només es pot canviar amb tots els escriptoris aturats (sense aturar: {count}).",
        "Atura la classe i torna-ho a provar.",
      ],
      es: [
        "La lista de «{name}» solo se puede cambiar con todos los escritorios detenidos (sin detener: {count}).",
        "Detén la clase y vuelve a intentarlo.",
      ],
    },
    "class-owner-only": {
      ca: ["Això només ho pot fer qui ha creat «{name}», i tu hi ets codocent.", "Demana-ho a qui l'ha creada."],
      es: ["Eso solo puede hacerlo quien ha creado «{name}», y tú eres codocente.", "Pídeselo a quien la ha creado."],
    },
    "class-not-a-teacher": {
      ca: [
        "El servidor no ha acceptat {names} com a codocent. La resta del canvi s'ha desat.",
        "Cal tenir un compte de docent, i no ser qui ha creat la classe.",
      ],
      es: [
        "El servidor no ha aceptado a {names} como codocente. El resto del cambio se ha guardado.",
        "Hace falta una cuenta de docente, y no ser quien ha creado la clase.",
      ],
    },
    "class-still-being-made": {
      ca: [
        "Al cap de {seconds} s el servidor encara creava els escriptoris de «{name}».",
        "Continua tot sol. A la pàgina de la classe veuràs com va.",
      ],
      es: [
        "Tras {seconds} s el servidor aún estaba creando los escritorios de «{name}».",
        "Continúa por sí solo. En la página de la clase verás cómo va.",
      ],
    },
    "class-start-failed": {
      ca: [
        "L'escriptori no s'ha pogut engegar.",
        "Torna'l a engegar. Si continua fallant, el pots restablir, però es perd la feina que hi hagi.",
      ],
      es: [
        "El escritorio no ha podido arrancar.",
        "Vuelve a arrancarlo. Si sigue fallando, puedes restablecerlo, pero se pierde el trabajo que tenga.",
      ],
    },
    "class-start-failed-because": {
      ca: [
        "L'escriptori no s'ha pogut engegar: {reason}",
        "Torna'l a engegar. Si continua fallant, avisa qui administra el servidor.",
      ],
      es: [
        "El escritorio no ha podido arrancar: {reason}",
        "Vuelve a arrancarlo. Si sigue fallando, avisa a quien administra el servidor.",
      ],
    },
    "class-desktop-off": {
      ca: ["L'escriptori de {student} no està en marxa ({state}).", "Engega'l primer."],
      es: ["El escritorio de {student} no está en marcha ({state}).", "Arráncalo primero."],
    },
  },
  phrases: {
    "class-making-desktops": {
      ca: "Creant els escriptoris de «{name}»: {count} a punt",
      es: "Creando los escritorios de «{name}»: {count} listos",
    },
    "class-reset-question": {
      ca: "Vols restablir l'escriptori de {student} a «{name}» ({server})?",
      es: "¿Restablecer el escritorio de {student} en «{name}» ({server})?",
    },
    "class-delete-question": {
      ca: "Vols suprimir la classe «{name}» de {server}?",
      es: "¿Eliminar la clase «{name}» de {server}?",
    },
    "class-delete-for-good": {
      ca: "Els seus escriptoris ({count}) se suprimeixen per sempre, amb la feina de l'alumnat.",
      es: "Sus escritorios ({count}) se eliminan para siempre, con el trabajo del alumnado.",
    },
    "class-delete-to-trash": {
      ca: "Va a la paperera amb els seus escriptoris ({count}).",
      es: "Va a la papelera con sus escritorios ({count}).",
    },
    "class-shuts-down-first": {
      ca: "Abans s'aturen els que estan en marxa ({count}).",
      es: "Antes se detienen los que están en marcha ({count}).",
    },
    "class-renew-question": {
      ca: "Vols renovar els enllaços de «{name}» a {server}? Els antics deixaran de funcionar.",
      es: "¿Renovar los enlaces de «{name}» en {server}? Los antiguos dejarán de funcionar.",
    },
    "class-remove-question": {
      ca: "Vols treure {names} de «{name}» ({server})?",
      es: "¿Quitar a {names} de «{name}» ({server})?",
    },
    "class-remove-deletes-desktops": {
      ca: "Qui surt de la classe perd l'escriptori per sempre, amb la feina que hi tingui.",
      es: "Quien sale de la clase pierde su escritorio para siempre, con el trabajo que tenga.",
    },
    "class-task-create": { ca: "Creant la classe «{name}»", es: "Creando la clase «{name}»" },
    "class-ready": { ca: "La classe «{name}» està a punt.", es: "La clase «{name}» está lista." },
    "class-task-start": { ca: "Engegant «{name}»", es: "Arrancando «{name}»" },
    "class-start-done": {
      ca: "Els escriptoris de «{name}» estan en marxa.",
      es: "Los escritorios de «{name}» están en marcha.",
    },
    "class-task-stop": { ca: "Aturant «{name}»", es: "Deteniendo «{name}»" },
    "class-stop-done": {
      ca: "Els escriptoris de «{name}» s'han aturat.",
      es: "Los escritorios de «{name}» se han detenido.",
    },
    "class-task-hand-out": { ca: "Repartint fitxers a «{name}»", es: "Repartiendo archivos a «{name}»" },
    "class-hand-out-done": {
      ca: "S'han repartit els fitxers a «{name}».",
      es: "Se han repartido los archivos a «{name}».",
    },
    "class-task-collect": { ca: "Recollint fitxers de «{name}»", es: "Recogiendo archivos de «{name}»" },
    "class-collect-done": {
      ca: "S'han recollit els fitxers de «{name}».",
      es: "Se han recogido los archivos de «{name}».",
    },
    "class-task-hide": { ca: "Amagant «{name}»", es: "Ocultando «{name}»" },
    "class-task-sync": { ca: "Afegint l'alumnat nou a «{name}»", es: "Añadiendo al alumnado nuevo a «{name}»" },
    "class-task-reset": { ca: "Restablint l'escriptori de {student}", es: "Restableciendo el escritorio de {student}" },
    "class-was-reset": {
      ca: "L'escriptori de {student} està com nou.",
      es: "El escritorio de {student} está como nuevo.",
    },
    "class-task-delete": { ca: "Suprimint la classe «{name}»", es: "Eliminando la clase «{name}»" },
  },
};
