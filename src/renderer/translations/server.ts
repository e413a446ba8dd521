import type { Translations } from "../../main/backend/contract";

export const server: Translations<"server"> = {
  errors: {
    maintenance: {
      ca: ["{host} està tancat per manteniment.", "Torna-ho a provar més tard."],
      es: ["{host} está cerrado por mantenimiento.", "Vuelve a intentarlo más tarde."],
    },
    "server-sent-page": {
      ca: [
        "{host} ha respost amb una pàgina web en lloc de dades.",
        "Si aquesta xarxa té una pàgina d'accés, obre un navegador i identifica-t'hi. Si no, comprova l'adreça del servidor.",
      ],
      es: [
        "{host} ha respondido con una página web en lugar de datos.",
        "Si esta red tiene una página de acceso, abre un navegador e identifícate. Si no, comprueba la dirección del servidor.",
      ],
    },
    "server-down": {
      ca: [
        "{host} no funciona ara mateix (HTTP {status}).",
        "Torna-ho a provar d'aquí a uns minuts. Si continua, avisa qui administra el servidor.",
      ],
      es: [
        "{host} no funciona ahora mismo (HTTP {status}).",
        "Vuelve a intentarlo en unos minutos. Si continúa, avisa a quien administra el servidor.",
      ],
    },
    "server-failed": {
      ca: [
        "El servidor ha tingut un error intern: {detail}",
        "Torna-ho a provar. Si continua passant, avisa qui administra el servidor.",
      ],
      es: [
        "El servidor ha tenido un error interno: {detail}",
        "Vuelve a intentarlo. Si sigue pasando, avisa a quien administra el servidor.",
      ],
    },
    "server-busy": {
      ca: ["{host} rep massa peticions.", "Espera un minut i torna-ho a provar."],
      es: ["{host} recibe demasiadas peticiones.", "Espera un minuto y vuelve a intentarlo."],
    },
    "server-reply-unreadable": {
      ca: [
        "La resposta del servidor a {route} no és la que Isard espera.",
        "Torna-ho a provar. Si continua passant, actualitza Isard o informa de l'error.",
      ],
      es: [
        "La respuesta del servidor a {route} no es la que Isard espera.",
        "Vuelve a intentarlo. Si sigue pasando, actualiza Isard o informa del error.",
      ],
    },
    "server-too-old": {
      ca: [
        "La versió d'IsardVDI d'aquest servidor no ho pot fer.",
        "Pregunta a qui l'administra si es pot actualitzar.",
      ],
      es: [
        "La versión de IsardVDI de este servidor no puede hacerlo.",
        "Pregunta a quien lo administra si se puede actualizar.",
      ],
    },
    "server-refused": {
      ca: [
        "El servidor ho ha rebutjat: {detail}",
        "Revisa què has demanat. Si és correcte, consulta-ho amb qui administra el servidor.",
      ],
      es: [
        "El servidor lo ha rechazado: {detail}",
        "Revisa lo que has pedido. Si es correcto, consúltalo con quien administra el servidor.",
      ],
    },
    "request-invalid": {
      ca: ["El servidor no ha acceptat un valor: {detail}", "Corregeix-lo i torna-ho a provar."],
      es: ["El servidor no ha aceptado un valor: {detail}", "Corrígelo y vuelve a intentarlo."],
    },
    "not-allowed": {
      ca: [
        "El teu compte no té permís per fer-ho.",
        "Demana-ho al propietari, al professorat o a qui administra el servidor.",
      ],
      es: [
        "Tu cuenta no tiene permiso para hacerlo.",
        "Pídelo al propietario, al profesorado o a quien administra el servidor.",
      ],
    },
    "not-found": {
      ca: ["El servidor no ho troba: {detail}", "Potser s'ha esborrat. Actualitza la llista."],
      es: ["El servidor no lo encuentra: {detail}", "Puede que se haya borrado. Actualiza la lista."],
    },
    "name-exists": {
      ca: ["Aquest nom ja està en ús.", "Tria'n un altre."],
      es: ["Ese nombre ya está en uso.", "Elige otro."],
    },
    "quota-exceeded": {
      ca: ["Superaries la teva quota: {detail}", "Esborra alguna cosa que ja no necessitis, o demana més quota."],
      es: ["Superarías tu cuota: {detail}", "Borra algo que ya no necesites, o pide más cuota."],
    },
    "quota-running": {
      ca: ["Si l'engegues superaries la quota d'escriptoris en marxa: {detail}", "Atura abans un altre escriptori."],
      es: ["Si lo arrancas superarías la cuota de escritorios en marcha: {detail}", "Detén antes otro escritorio."],
    },
    "quota-disk": {
      ca: [
        "Els teus discos ocupen tot l'espai que permet la quota.",
        "Esborra un escriptori i buida la paperera, o demana més quota.",
      ],
      es: [
        "Tus discos ocupan todo el espacio que permite la cuota.",
        "Borra un escritorio y vacía la papelera, o pide más cuota.",
      ],
    },
    "quota-shared": {
      ca: [
        "El teu grup o centre ha arribat a un límit compartit: {detail}",
        "Torna-ho a provar més tard, o demana que l'ampliïn.",
      ],
      es: [
        "Tu grupo o centro ha llegado a un límite compartido: {detail}",
        "Vuelve a intentarlo más tarde, o pide que lo amplíen.",
      ],
    },
    "booking-needed": {
      ca: ["Aquest escriptori té GPU i només s'engega durant una reserva.", "Reserva'l i engega'l."],
      es: ["Este escritorio tiene GPU y solo arranca durante una reserva.", "Resérvalo e arráncalo."],
    },
    "booking-by-teacher": {
      ca: ["Aquest escriptori només s'engega quan la classe té una reserva.", "Demana al professorat que la faci."],
      es: ["Este escritorio solo arranca cuando la clase tiene una reserva.", "Pide al profesorado que la haga."],
    },
    "booking-unavailable": {
      ca: ["No hi ha cap GPU lliure en aquesta franja.", "Prova una reserva més curta, o més tard."],
      es: ["No hay ninguna GPU libre en esa franja.", "Prueba una reserva más corta, o más tarde."],
    },
    "booking-limit": {
      ca: ["Ja tens el màxim de reserves.", "Cancel·la'n una i torna a reservar."],
      es: ["Ya tienes el máximo de reservas.", "Cancela una y vuelve a reservar."],
    },
    "booking-in-use": {
      ca: ["La reserva està en ús.", "Atura'n abans l'escriptori."],
      es: ["La reserva está en uso.", "Detén antes su escritorio."],
    },
    "wrong-state": {
      ca: [
        "El servidor no ho pot fer en l'estat actual: {detail}",
        "Espera que acabi la feina en curs, o atura l'escriptori, i torna-ho a provar.",
      ],
      es: [
        "El servidor no puede hacerlo en el estado actual: {detail}",
        "Espera a que acabe el trabajo en curso, o detén el escritorio, y vuelve a intentarlo.",
      ],
    },
    "storage-not-ready": {
      ca: ["El servidor encara treballa amb el disc.", "Espera un moment i torna-ho a provar."],
      es: ["El servidor aún trabaja con el disco.", "Espera un momento y vuelve a intentarlo."],
    },
    "storage-busy": {
      ca: [
        "Ara mateix l'emmagatzematge del servidor no pot acceptar més feina.",
        "Torna-ho a provar d'aquí a uns minuts. Si ha quedat un escriptori o una baixada fallida amb aquest nom, elimina-ho abans.",
      ],
      es: [
        "Ahora mismo el almacenamiento del servidor no puede aceptar más trabajo.",
        "Vuelve a intentarlo en unos minutos. Si ha quedado un escritorio o una descarga fallida con ese nombre, elimínalo antes.",
      ],
    },
    "no-capacity": {
      ca: [
        "Ara mateix el servidor no té cap màquina lliure per executar escriptoris.",
        "Torna-ho a provar d'aquí a uns minuts. Si continua, avisa qui l'administra.",
      ],
      es: [
        "Ahora mismo el servidor no tiene ninguna máquina libre para ejecutar escritorios.",
        "Vuelve a intentarlo en unos minutos. Si continúa, avisa a quien lo administra.",
      ],
    },
    "template-unusable": {
      ca: ["La plantilla no està a punt, o està malmesa.", "Torna-ho a provar d'aquí a un moment, o tria'n una altra."],
      es: ["La plantilla no está lista, o está dañada.", "Vuelve a intentarlo en un momento, o elige otra."],
    },
    "viewer-not-ready": {
      ca: ["L'escriptori encara no té cap pantalla per mostrar.", "Espera que estigui en marxa i torna-ho a provar."],
      es: [
        "El escritorio aún no tiene ninguna pantalla que mostrar.",
        "Espera a que esté en marcha y vuelve a intentarlo.",
      ],
    },
    "bastion-not-allowed": {
      ca: [
        "L'accés SSH (el bastió) està desactivat en aquest servidor, o el teu compte no hi té permís.",
        "Demana que te l'activin. La pantalla de l'escriptori funciona igualment.",
      ],
      es: [
        "El acceso SSH (el bastión) está desactivado en este servidor, o tu cuenta no tiene permiso.",
        "Pide que te lo activen. La pantalla del escritorio funciona igualmente.",
      ],
    },
    "media-url-refused": {
      ca: [
        "El servidor no pot baixar res d'aquesta adreça: {detail}",
        "Indica una adreça https amb un nom públic i sense port, i comprova que s'obre al navegador.",
      ],
      es: [
        "El servidor no puede descargar de esa dirección: {detail}",
        "Indica una dirección https con un nombre público y sin puerto, y comprueba que se abre en el navegador.",
      ],
    },
    "extension-refused": {
      ca: [
        "El servidor no concedeix més temps a aquest escriptori.",
        "Desa la feina. El podràs tornar a engegar quan s'aturi.",
      ],
      es: [
        "El servidor no concede más tiempo a este escritorio.",
        "Guarda tu trabajo. Podrás volver a arrancarlo cuando se detenga.",
      ],
    },
  },
  phrases: {},
};
