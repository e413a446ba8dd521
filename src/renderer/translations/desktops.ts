import type { Translations } from "../../main/backend/contract";

export const desktops: Translations<"desktops"> = {
  errors: {
    "name-unknown": {
      ca: ["No hi ha res que es digui «{query}».", "Comprova el nom."],
      es: ["No hay nada que se llame «{query}».", "Comprueba el nombre."],
    },
    "name-unknown-but-close": {
      ca: ["No hi ha res que es digui «{query}».", "El més semblant és {candidates}."],
      es: ["No hay nada que se llame «{query}».", "El más parecido es {candidates}."],
    },
    "name-ambiguous": {
      ca: ["«{query}» coincideix amb més d'un nom: {candidates}.", "Escriu el nom sencer."],
      es: ["«{query}» coincide con más de un nombre: {candidates}.", "Escribe el nombre completo."],
    },
    "name-inexact": {
      ca: [
        "No hi ha res que es digui exactament «{query}», i no s'ha fet res.",
        "Volies dir «{name}»? Escriu el nom sencer.",
      ],
      es: [
        "No hay nada que se llame exactamente «{query}», y no se ha hecho nada.",
        "¿Querías decir «{name}»? Escribe el nombre completo.",
      ],
    },
    "name-pattern-unmatched": {
      ca: ["Cap nom no coincideix amb «{pattern}».", "Comprova el patró."],
      es: ["Ningún nombre coincide con «{pattern}».", "Comprueba el patrón."],
    },
    "name-none-to-pick": {
      ca: ["No hi ha res per triar.", "Crea'n un primer."],
      es: ["No hay nada que elegir.", "Crea uno primero."],
    },
    "name-length": {
      ca: ["Un nom ha de tenir entre {min} i {max} caràcters, i aquest en té {length}.", "Tria un altre nom."],
      es: ["Un nombre debe tener entre {min} y {max} caracteres, y este tiene {length}.", "Elige otro nombre."],
    },
    "name-control-character": {
      ca: ["Un nom no pot contenir salts de línia, tabuladors ni altres caràcters de control.", "Tria un altre nom."],
      es: [
        "Un nombre no puede contener saltos de línea, tabuladores ni otros caracteres de control.",
        "Elige otro nombre.",
      ],
    },
    "name-in-use": {
      ca: ["Ja n'hi ha un que es diu «{name}».", "Tria un altre nom."],
      es: ["Ya hay uno que se llama «{name}».", "Elige otro nombre."],
    },
    "description-length": {
      ca: ["Una descripció pot tenir {max} caràcters, i aquesta en té {length}.", "Escurça-la."],
      es: ["Una descripción puede tener {max} caracteres, y esta tiene {length}.", "Acórtala."],
    },
    "teachers-only": {
      ca: [
        "El teu compte té el rol d'usuari, i per fer això cal el rol avançat (professorat) o superior.",
        "Demana aquest rol a qui administra el servidor.",
      ],
      es: [
        "Tu cuenta tiene el rol de usuario, y para esto hace falta el rol avanzado (profesorado) o superior.",
        "Pide ese rol a quien administra el servidor.",
      ],
    },
    "consent-needed": {
      ca: ["Això s'ha de confirmar. No s'ha canviat res.", "Torna-ho a provar i confirma-ho."],
      es: ["Esto hay que confirmarlo. No se ha cambiado nada.", "Vuelve a intentarlo y confírmalo."],
    },
    "batch-failed": {
      ca: ["N'han fallat {failed} de {total}: {names}.", "Obre cadascun per veure'n el motiu."],
      es: ["Han fallado {failed} de {total}: {names}.", "Abre cada uno para ver el motivo."],
    },
    "batch-timeout": {
      ca: ["{failed} de {total} no han acabat a temps: {names}.", "El servidor hi continua treballant."],
      es: ["{failed} de {total} no han terminado a tiempo: {names}.", "El servidor sigue con ellos."],
    },
    "desktop-unlisted": {
      ca: ["Aquest escriptori ja no és al servidor.", "Potser s'ha eliminat des d'un altre lloc. Mira a la paperera."],
      es: ["Ese escritorio ya no está en el servidor.", "Quizá se ha eliminado desde otro sitio. Mira en la papelera."],
    },
    "desktop-gone": {
      ca: ["«{name}» ja no és al servidor.", "S'ha eliminat, o se n'ha amagat la classe. Mira a la paperera."],
      es: ["«{name}» ya no está en el servidor.", "Se ha eliminado, o se ha ocultado su clase. Mira en la papelera."],
    },
    "desktop-busy": {
      ca: ["«{name}» no pot fer això en l'estat {state}.", "Espera que acabi i torna-ho a provar."],
      es: ["«{name}» no puede hacer eso en el estado {state}.", "Espera a que termine y vuelve a intentarlo."],
    },
    "desktop-failed": {
      ca: [
        "El servidor ha marcat «{name}» com a fallit.",
        "Torna-ho a provar. Si continua fallant, avisa qui administra el servidor.",
      ],
      es: [
        "El servidor ha marcado «{name}» como fallido.",
        "Reinténtalo. Si sigue fallando, avisa a quien administra el servidor.",
      ],
    },
    "desktop-failed-because": {
      ca: [
        "El servidor ha marcat «{name}» com a fallit: {reason}",
        "Torna-ho a provar. Si continua fallant, avisa qui administra el servidor.",
      ],
      es: [
        "El servidor ha marcado «{name}» como fallido: {reason}",
        "Reinténtalo. Si sigue fallando, avisa a quien administra el servidor.",
      ],
    },
    "desktop-stopped-meanwhile": {
      ca: [
        "«{name}» s'ha aturat abans d'estar a punt.",
        "Torna'l a engegar. Si es continua aturant, avisa qui administra el servidor.",
      ],
      es: [
        "«{name}» se ha detenido antes de estar listo.",
        "Vuelve a iniciarlo. Si se sigue deteniendo, avisa a quien administra el servidor.",
      ],
    },
    "desktop-timeout": {
      ca: [
        "Després de {seconds} s, «{name}» continua en l'estat {state}.",
        "El servidor hi continua treballant. Espera una mica més.",
      ],
      es: ["Tras {seconds} s, «{name}» sigue en el estado {state}.", "El servidor sigue con ello. Espera un poco más."],
    },
    "desktop-no-address": {
      ca: [
        "«{name}» està en marxa, però després de {seconds} s encara no té adreça de xarxa.",
        "Obre'n la pantalla per veure si el sistema ha arrencat i té xarxa.",
      ],
      es: [
        "«{name}» está en marcha, pero tras {seconds} s aún no tiene dirección de red.",
        "Abre su pantalla para ver si el sistema ha arrancado y tiene red.",
      ],
    },
    "desktop-not-stopped": {
      ca: ["«{name}» només es pot canviar quan està aturat.", "Atura'l primer."],
      es: ["«{name}» solo se puede cambiar cuando está detenido.", "Detenlo primero."],
    },
    "desktop-not-failed": {
      ca: ["«{name}» no ha fallat, i no cal tornar-lo a comprovar.", "Fes-lo servir tal com està."],
      es: ["«{name}» no ha fallado, y no hace falta comprobarlo de nuevo.", "Úsalo tal como está."],
    },
    "desktop-no-shutdown": {
      ca: [
        "«{name}» no té cap aturada automàtica per ajornar.",
        "Només es pot allargar un escriptori en marxa amb límit de temps.",
      ],
      es: [
        "«{name}» no tiene ningún apagado automático que aplazar.",
        "Solo se puede alargar un escritorio en marcha con límite de tiempo.",
      ],
    },
    "desktop-temporary-restart": {
      ca: ["«{name}» és temporal: el servidor l'eliminaria tan bon punt s'aturés.", "Reinicia'l des de dins."],
      es: ["«{name}» es temporal: el servidor lo eliminaría en cuanto se detuviera.", "Reinícialo desde dentro."],
    },
    "booking-not-seen": {
      ca: [
        "«{name}» està reservat, però el servidor encara no el deixa engegar.",
        "Torna'l a engegar d'aquí a un minut. No cal tornar-lo a reservar.",
      ],
      es: [
        "«{name}» está reservado, pero el servidor aún no deja iniciarlo.",
        "Vuelve a iniciarlo dentro de un minuto. No hace falta reservarlo otra vez.",
      ],
    },
    "reset-impossible": {
      ca: [
        "«{name}» no es pot restablir: és temporal, o no s'ha creat a partir d'una plantilla.",
        "Elimina'l i crea'n un altre.",
      ],
      es: [
        "«{name}» no se puede restablecer: es temporal, o no se creó a partir de una plantilla.",
        "Elimínalo y crea otro.",
      ],
    },
    "reset-still-failed": {
      ca: [
        "El servidor només restableix escriptoris aturats, i «{name}» continua fallant després de tornar-lo a comprovar.",
        "Elimina'l i crea'n un altre, o avisa qui administra el servidor.",
      ],
      es: [
        "El servidor solo restablece escritorios detenidos, y «{name}» sigue fallando tras comprobarlo de nuevo.",
        "Elimínalo y crea otro, o avisa a quien administra el servidor.",
      ],
    },
    "reset-not-allowed": {
      ca: [
        "El teu compte no pot restablir «{name}».",
        "L'alumnat només pot restablir un escriptori de classe si el professorat ho permet. Demana-ho.",
      ],
      es: [
        "Tu cuenta no puede restablecer «{name}».",
        "El alumnado solo puede restablecer un escritorio de clase si el profesorado lo permite. Pídelo.",
      ],
    },
    "hardware-too-many-vcpus": {
      ca: ["Pots tenir fins a {limit} vCPU, no {asked}.", "Demana'n {limit} o menys, o una quota més gran."],
      es: ["Puedes tener hasta {limit} vCPU, no {asked}.", "Pide {limit} o menos, o una cuota mayor."],
    },
    "hardware-too-much-memory": {
      ca: ["Pots tenir fins a {limit} GiB de memòria, no {asked}.", "Demana'n {limit} o menys, o una quota més gran."],
      es: ["Puedes tener hasta {limit} GiB de memoria, no {asked}.", "Pide {limit} o menos, o una cuota mayor."],
    },
    "hardware-too-little-memory": {
      ca: ["Un escriptori necessita com a mínim {limit} GiB de memòria, no {asked}.", "Demana'n més."],
      es: ["Un escritorio necesita al menos {limit} GiB de memoria, no {asked}.", "Pide más."],
    },
    "hardware-not-allowed": {
      ca: ["«{asked}» no és entre el maquinari que tens permès.", "Tria entre: {allowed}."],
      es: ["«{asked}» no está entre el hardware que tienes permitido.", "Elige entre: {allowed}."],
    },
    "edit-not-applied": {
      ca: [
        "El servidor no ha desat tot el canvi a «{name}» ({fields}).",
        "Mira com ha quedat i torna-ho a provar. Si continua passant, pregunta-ho a qui administra el servidor.",
      ],
      es: [
        "El servidor no ha guardado todo el cambio en «{name}» ({fields}).",
        "Mira cómo ha quedado y vuelve a intentarlo. Si sigue pasando, pregunta a quien administra el servidor.",
      ],
    },
  },
  phrases: {
    "name-taken-as": { ca: "S'utilitza «{name}» per a «{query}».", es: "Se usa «{name}» para «{query}»." },
    "name-did-you-mean": {
      ca: "No hi ha res que es digui exactament «{query}». Volies dir «{name}»?",
      es: "No hay nada que se llame exactamente «{query}». ¿Querías decir «{name}»?",
    },
    "name-pick": { ca: "Quin vols?", es: "¿Cuál quieres?" },
    "desktop-name-question": { ca: "Un nom per al nou escriptori:", es: "Un nombre para el nuevo escritorio:" },
    "batch-working": { ca: "En curs", es: "En curso" },
    "desktop-starting": { ca: "Engegant «{name}»", es: "Arrancando «{name}»" },
    "desktop-queued": {
      ca: "«{name}» és el número {position} a la cua del servidor",
      es: "«{name}» es el número {position} en la cola del servidor",
    },
    "desktop-awaiting-address": {
      ca: "Esperant que «{name}» tingui adreça de xarxa",
      es: "Esperando a que «{name}» tenga dirección de red",
    },
    "desktop-awaiting-booking": {
      ca: "Esperant que el servidor vegi la reserva de «{name}»",
      es: "Esperando a que el servidor vea la reserva de «{name}»",
    },
    "desktop-stopping": { ca: "Aturant «{name}»", es: "Deteniendo «{name}»" },
    "desktop-restarting": { ca: "Reiniciant «{name}»", es: "Reiniciando «{name}»" },
    "desktop-creating": { ca: "Creant «{name}»", es: "Creando «{name}»" },
    "desktop-ready": { ca: "«{name}» està a punt", es: "«{name}» está listo" },
    "desktop-saving": { ca: "Desant «{name}»", es: "Guardando «{name}»" },
    "desktop-resetting": { ca: "Restablint «{name}»", es: "Restableciendo «{name}»" },
    "desktop-checking": { ca: "Tornant a comprovar «{name}»", es: "Comprobando de nuevo «{name}»" },
    "desktop-awaited": { ca: "Esperant «{name}» ({state})", es: "Esperando a «{name}» ({state})" },
    "desktop-booked": {
      ca: "S'ha reservat «{name}» durant {minutes} minuts.",
      es: "Se ha reservado «{name}» durante {minutes} minutos.",
    },
    "desktop-temporary-made": {
      ca: "«{name}» és temporal: té el nom i el maquinari de la plantilla, i s'elimina poc després d'aturar-se.",
      es: "«{name}» es temporal: tiene el nombre y el hardware de la plantilla, y se elimina poco después de detenerse.",
    },
    "desktop-temporary-goes": {
      ca: "«{name}» és temporal, i el servidor l'eliminarà aviat.",
      es: "«{name}» es temporal, y el servidor lo eliminará pronto.",
    },
    "force-stop-question": {
      ca: "Vols forçar l'aturada de {names} a {server}?",
      es: "¿Quieres forzar el apagado de {names} en {server}?",
    },
    "force-stop-loses-work": {
      ca: "És com desendollar-lo: es perd la feina no desada, i es poden malmetre fitxers.",
      es: "Es como desenchufarlo: se pierde el trabajo sin guardar, y pueden dañarse archivos.",
    },
    "delete-question": {
      ca: "Vols moure {names} a la paperera de {server}?",
      es: "¿Quieres mover {names} a la papelera de {server}?",
    },
    "delete-for-good-question": {
      ca: "Vols eliminar {names} definitivament de {server}? No es pot desfer.",
      es: "¿Quieres eliminar {names} definitivamente de {server}? No se puede deshacer.",
    },
    "delete-mixed-question": { ca: "Vols eliminar {names} de {server}?", es: "¿Quieres eliminar {names} de {server}?" },
    "delete-no-trash": {
      ca: "Aquest servidor no té paperera: tot el que s'elimina és definitiu.",
      es: "Este servidor no tiene papelera: todo lo que se elimina es definitivo.",
    },
    "delete-cuts-power": {
      ca: "En eliminar es força l'aturada de {names}, i es perd la feina no desada.",
      es: "Al eliminar se fuerza el apagado de {names}, y se pierde el trabajo sin guardar.",
    },
    "delete-temporary-skips-trash": {
      ca: "Un escriptori temporal no passa per la paperera i es perd per sempre: {names}.",
      es: "Un escritorio temporal no pasa por la papelera y se pierde para siempre: {names}.",
    },
    "delete-class-skips-trash": {
      ca: "Un escriptori de classe no passa per la paperera i es perd per sempre: {names}.",
      es: "Un escritorio de clase no pasa por la papelera y se pierde para siempre: {names}.",
    },
    "reset-question": {
      ca: "Vols restablir «{name}» a la seva plantilla, a {server}?",
      es: "¿Quieres restablecer «{name}» a su plantilla, en {server}?",
    },
    "reset-loses-files": {
      ca: "Es perden per sempre tots els fitxers i programes afegits des que es va crear.",
      es: "Se pierden para siempre todos los archivos y programas añadidos desde que se creó.",
    },
    "reset-stops-first": { ca: "Primer s'aturarà.", es: "Primero se detendrá." },
    "booking-cancel-question": {
      ca: "Vols cancel·lar la reserva de «{name}» a {server}?",
      es: "¿Quieres cancelar la reserva de «{name}» en {server}?",
    },
  },
};
