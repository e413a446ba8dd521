import { defineStrings } from "../i18n";

export const bookingStrings = defineStrings({
  title: { en: "Bookings", ca: "Reserves", es: "Reservas" },
  subtitle: {
    en: "Your turns on the shared GPUs",
    ca: "Els teus torns a les GPU compartides",
    es: "Tus turnos en las GPU compartidas",
  },
  empty: { en: "No bookings", ca: "No tens cap reserva", es: "No tienes reservas" },
  emptyHint: {
    en: "Only a desktop with a GPU needs one. Isard offers to book it when you start it.",
    ca: "Només en necessiten els escriptoris amb GPU. L'Isard t'oferirà reservar-lo quan l'engeguis.",
    es: "Solo la necesitan los escritorios con GPU. Isard te ofrecerá reservarlo cuando lo arranques.",
  },
  desktop: { en: "Desktop", ca: "Escriptori", es: "Escritorio" },
  from: { en: "From", ca: "Des de", es: "Desde" },
  until: { en: "Until", ca: "Fins a", es: "Hasta" },
  actions: { en: "Actions", ca: "Accions", es: "Acciones" },
  cancel: { en: "Cancel the booking…", ca: "Anul·la la reserva…", es: "Anular la reserva…" },
  needed: { en: "A booking is needed", ca: "Cal una reserva", es: "Hace falta una reserva" },
  neededHint: {
    en: "GPUs are shared, so {names} starts only while it is booked.",
    ca: "Les GPU són compartides, i {names} només s'engega mentre està reservat.",
    es: "Las GPU son compartidas, y {names} solo arranca mientras está reservado.",
  },
  duration: { en: "Book from now for", ca: "Reserva'l des d'ara durant", es: "Reservar desde ahora durante" },
  minutes: { en: "{count} minutes", ca: "{count} minuts", es: "{count} minutos" },
  hours: {
    en: { one: "{count} hour", other: "{count} hours" },
    ca: { one: "{count} hora", other: "{count} hores" },
    es: { one: "{count} hora", other: "{count} horas" },
  },
  book: { en: "Book and start", ca: "Reserva i engega", es: "Reservar y arrancar" },
});
