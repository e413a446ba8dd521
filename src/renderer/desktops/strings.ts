import { defineStrings } from "../i18n";

export const desktopStrings = defineStrings({
  title: { en: "Desktops", ca: "Escriptoris", es: "Escritorios" },
  count: {
    en: { one: "{count} desktop", other: "{count} desktops" },
    ca: { one: "{count} escriptori", other: "{count} escriptoris" },
    es: { one: "{count} escritorio", other: "{count} escritorios" },
  },
  runningCount: { en: "{count} running", ca: "{count} en marxa", es: "{count} en marcha" },
  new: { en: "New desktop", ca: "Escriptori nou", es: "Nuevo escritorio" },
  search: { en: "Search desktops", ca: "Cerca escriptoris", es: "Buscar escritorios" },
  sort: { en: "Sort", ca: "Ordena", es: "Ordenar" },
  "sort-name": { en: "By name", ca: "Per nom", es: "Por nombre" },
  "sort-state": { en: "Running first", ca: "Primer els engegats", es: "Primero en marcha" },
  layout: { en: "Layout", ca: "Disposició", es: "Disposición" },
  cards: { en: "Cards", ca: "Targetes", es: "Tarjetas" },
  table: { en: "Table", ca: "Taula", es: "Tabla" },
  empty: { en: "No desktops yet", ca: "Encara no tens cap escriptori", es: "Aún no tienes escritorios" },
  emptyHint: {
    en: "Make one from a template. Those that a teacher gives you will show up here too.",
    ca: "Crea'n un a partir d'una plantilla. Els que et doni un professor també sortiran aquí.",
    es: "Crea uno a partir de una plantilla. Los que te dé un profesor también saldrán aquí.",
  },
  noMatch: {
    en: "No desktop matches “{search}”",
    ca: "Cap escriptori no coincideix amb «{search}»",
    es: "Ningún escritorio coincide con «{search}»",
  },
  clearSearch: { en: "Clear the search", ca: "Esborra la cerca", es: "Borrar la búsqueda" },
  name: { en: "Name", ca: "Nom", es: "Nombre" },
  state: { en: "State", ca: "Estat", es: "Estado" },
  ip: { en: "IP address", ca: "Adreça IP", es: "Dirección IP" },
  noIpYet: { en: "No address yet", ca: "Encara sense adreça", es: "Aún sin dirección" },
  queued: {
    en: "Number {position} in the queue",
    ca: "Número {position} de la cua",
    es: "Número {position} en la cola",
  },
  actions: { en: "Actions", ca: "Accions", es: "Acciones" },
  more: { en: "More actions for {name}", ca: "Més accions per a {name}", es: "Más acciones para {name}" },
  favourite: { en: "Favourite", ca: "Preferit", es: "Favorito" },
  temporary: { en: "Temporary", ca: "Temporal", es: "Temporal" },
  class: { en: "Class", ca: "Classe", es: "Clase" },
  select: { en: "Select {name}", ca: "Selecciona {name}", es: "Seleccionar {name}" },
  selectAll: { en: "Select all", ca: "Selecciona-ho tot", es: "Seleccionar todo" },
  selection: { en: "Selection", ca: "Selecció", es: "Selección" },
  selected: {
    en: "{count} selected",
    ca: { one: "{count} seleccionat", other: "{count} seleccionats" },
    es: { one: "{count} seleccionado", other: "{count} seleccionados" },
  },
  clearSelection: { en: "Clear the selection", ca: "Desfés la selecció", es: "Quitar la selección" },
  cancelWork: { en: "Stop waiting", ca: "Deixa d'esperar", es: "Dejar de esperar" },
});

export const actionStrings = defineStrings({
  start: { en: "Start", ca: "Engega", es: "Arrancar" },
  stop: { en: "Stop", ca: "Atura", es: "Detener" },
  restart: { en: "Restart", ca: "Reinicia", es: "Reiniciar" },
  forceStop: { en: "Force stop…", ca: "Força l'aturada…", es: "Forzar la parada…" },
  retry: { en: "Check it again", ca: "Torna'l a comprovar", es: "Volver a comprobarlo" },
  edit: { en: "Edit…", ca: "Edita…", es: "Editar…" },
  stopFirst: { en: "Stop it first", ca: "Primer atura'l", es: "Detenlo primero" },
  reset: { en: "Reset to the template…", ca: "Restableix a la plantilla…", es: "Restablecer a la plantilla…" },
  delete: { en: "Delete…", ca: "Suprimeix…", es: "Eliminar…" },
  extend: { en: "Extend", ca: "Allarga", es: "Ampliar" },
  extended: {
    en: "“{name}” now runs until {time}",
    ca: "«{name}» ara funciona fins a les {time}",
    es: "«{name}» ahora funciona hasta las {time}",
  },
  stopTemporary: {
    en: "Stop a temporary desktop?",
    ca: "Vols aturar un escriptori temporal?",
    es: "¿Detener un escritorio temporal?",
  },
  stopTemporaryHint: {
    en: "Once stopped, {server} deletes it with all that it holds: {names}.",
    ca: "Un cop aturat, {server} el suprimeix amb tot el que conté: {names}.",
    es: "Una vez detenido, {server} lo elimina con todo lo que contiene: {names}.",
  },
});

export const detailStrings = defineStrings({
  details: { en: "Details of {name}", ca: "Detalls de {name}", es: "Detalles de {name}" },
  close: { en: "Close the details", ca: "Tanca els detalls", es: "Cerrar los detalles" },
  failed: { en: "It could not start", ca: "No s'ha pogut engegar", es: "No se ha podido arrancar" },
  temporaryHint: {
    en: "It is deleted soon after it stops. Keep your work elsewhere.",
    ca: "Se suprimeix poc després d'aturar-se. Desa la feina en un altre lloc.",
    es: "Se elimina poco después de detenerse. Guarda tu trabajo en otro lugar.",
  },
  shutdown: { en: "Shuts down at", ca: "S'apaga a les", es: "Se apaga a las" },
  hardware: { en: "Hardware", ca: "Maquinari", es: "Hardware" },
  gpu: { en: "GPU", ca: "GPU", es: "GPU" },
  isos: { en: "Discs", ca: "Discos", es: "Discos" },
  guest: { en: "Guest account", ca: "Compte del sistema convidat", es: "Cuenta del sistema invitado" },
  user: { en: "User", ca: "Usuari", es: "Usuario" },
  password: { en: "Password", ca: "Contrasenya", es: "Contraseña" },
  showCredentials: { en: "Show the credentials", ca: "Mostra les credencials", es: "Mostrar las credenciales" },
  hideCredentials: { en: "Hide the credentials", ca: "Amaga les credencials", es: "Ocultar las credenciales" },
});

export const formStrings = defineStrings({
  template: { en: "Template", ca: "Plantilla", es: "Plantilla" },
  searchTemplates: { en: "Search templates", ca: "Cerca plantilles", es: "Buscar plantillas" },
  noTemplates: { en: "No templates", ca: "No hi ha cap plantilla", es: "No hay plantillas" },
  noTemplatesHint: {
    en: "A desktop is made from a template. Ask a teacher to share one with you.",
    ca: "Un escriptori es crea a partir d'una plantilla. Demana a un professor que te'n comparteixi una.",
    es: "Un escritorio se crea a partir de una plantilla. Pide a un profesor que comparta una contigo.",
  },
  name: { en: "Name", ca: "Nom", es: "Nombre" },
  description: { en: "Description", ca: "Descripció", es: "Descripción" },
  temporary: { en: "Temporary", ca: "Temporal", es: "Temporal" },
  temporaryHint: {
    en: "Starts at once, with the template's name and hardware, and is deleted when it stops.",
    ca: "S'engega de seguida, amb el nom i el maquinari de la plantilla, i se suprimeix quan s'atura.",
    es: "Arranca enseguida, con el nombre y el hardware de la plantilla, y se elimina al detenerse.",
  },
  startAfter: {
    en: "Start it when it is ready",
    ca: "Engega'l quan estigui a punt",
    es: "Arrancarlo cuando esté listo",
  },
  create: { en: "Create", ca: "Crea", es: "Crear" },
  editTitle: { en: "Edit “{name}”", ca: "Edita «{name}»", es: "Editar «{name}»" },
  save: { en: "Save", ca: "Desa", es: "Guardar" },
  vcpus: { en: "Processors", ca: "Processadors", es: "Procesadores" },
  memory: { en: "Memory", ca: "Memòria", es: "Memoria" },
  memoryField: { en: "Memory (GiB)", ca: "Memòria (GiB)", es: "Memoria (GiB)" },
  atMost: { en: "At most {max}", ca: "Com a màxim {max}", es: "Como máximo {max}" },
  networks: { en: "Networks", ca: "Xarxes", es: "Redes" },
  boot: { en: "Boots from", ca: "Arrenca des de", es: "Arranca desde" },
});

export const quotaStrings = defineStrings({
  quota: { en: "Quota", ca: "Quota", es: "Cuota" },
  of: { en: "{used} of {limit}", ca: "{used} de {limit}", es: "{used} de {limit}" },
  unlimited: { en: "{used}, no limit", ca: "{used}, sense límit", es: "{used}, sin límite" },
  desktops: { en: "Desktops", ca: "Escriptoris", es: "Escritorios" },
  temporary: { en: "Temporary desktops", ca: "Escriptoris temporals", es: "Escritorios temporales" },
  running: { en: "Running", ca: "En marxa", es: "En marcha" },
  vcpus: { en: "Processors in use", ca: "Processadors en ús", es: "Procesadores en uso" },
  memoryGiB: { en: "Memory in use (GiB)", ca: "Memòria en ús (GiB)", es: "Memoria en uso (GiB)" },
  templates: { en: "Templates", ca: "Plantilles", es: "Plantillas" },
  media: { en: "Media", ca: "Mitjans", es: "Medios" },
  diskGiB: { en: "Disk (GiB)", ca: "Disc (GiB)", es: "Disco (GiB)" },
});

export const newsStrings = defineStrings({
  offline: { en: "Offline", ca: "Sense connexió", es: "Sin conexión" },
  offlineHint: {
    en: "This is the last known list. It catches up by itself when {server} answers.",
    ca: "Aquesta és l'última llista coneguda. Es posarà al dia sola quan {server} respongui.",
    es: "Esta es la última lista conocida. Se pondrá al día sola cuando {server} responda.",
  },
  retry: { en: "Try now", ca: "Prova-ho ara", es: "Probar ahora" },
  shutdown: {
    en: "“{name}” shuts down at {time}",
    ca: "«{name}» s'apagarà a les {time}",
    es: "«{name}» se apagará a las {time}",
  },
  saveWork: { en: "Save your work before then.", ca: "Desa la feina abans.", es: "Guarda tu trabajo antes." },
  notice: { en: "Notice from {server}", ca: "Avís de {server}", es: "Aviso de {server}" },
  dismiss: { en: "Dismiss", ca: "Descarta", es: "Descartar" },
});
