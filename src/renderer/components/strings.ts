import { defineStrings } from "../i18n";

export const designStrings = defineStrings({
  cancel: { en: "Cancel", ca: "Cancel·la", es: "Cancelar" },
  close: { en: "Close", ca: "Tanca", es: "Cerrar" },
  browse: { en: "Browse…", ca: "Explora…", es: "Examinar…" },
  file: { en: "File…", ca: "Fitxer…", es: "Archivo…" },
  folder: { en: "Folder…", ca: "Carpeta…", es: "Carpeta…" },
  retry: { en: "Try again", ca: "Torna-ho a provar", es: "Reintentar" },
  loading: { en: "Loading…", ca: "S'està carregant…", es: "Cargando…" },
  copy: { en: "Copy {what}", ca: "Copia: {what}", es: "Copiar: {what}" },
  copied: { en: "Copied", ca: "Copiat", es: "Copiado" },
  notification: { en: "Notification", ca: "Notificació", es: "Notificación" },
  notifications: { en: "Notifications ({hotkey})", ca: "Notificacions ({hotkey})", es: "Notificaciones ({hotkey})" },
});

export const stateStrings = defineStrings({
  Stopped: { en: "Stopped", ca: "Aturat", es: "Detenido" },
  Starting: { en: "Starting", ca: "Engegant", es: "Arrancando" },
  WaitingIP: { en: "Running", ca: "En marxa", es: "En marcha" },
  Started: { en: "Running", ca: "En marxa", es: "En marcha" },
  "Shutting-down": { en: "Shutting down", ca: "Apagant", es: "Apagando" },
  Stopping: { en: "Stopping", ca: "Aturant", es: "Deteniendo" },
  Failed: { en: "Failed", ca: "Ha fallat", es: "Ha fallado" },
  Creating: { en: "Creating", ca: "Creant", es: "Creando" },
  CreatingAndStarting: { en: "Creating", ca: "Creant", es: "Creando" },
  Updating: { en: "Updating", ca: "Actualitzant", es: "Actualizando" },
  Verifying: { en: "Checking", ca: "Comprovant", es: "Comprobando" },
  Downloading: { en: "Downloading", ca: "Baixant", es: "Descargando" },
  Maintenance: { en: "In maintenance", ca: "En manteniment", es: "En mantenimiento" },
  Paused: { en: "Paused", ca: "En pausa", es: "En pausa" },
  Unknown: { en: "Unknown", ca: "Desconegut", es: "Desconocido" },
});

export const validityStrings = defineStrings({
  missing: { en: "This is needed.", ca: "Aquest camp és obligatori.", es: "Este campo es obligatorio." },
  tooShort: {
    en: "Use at least {minLength} characters.",
    ca: "Calen almenys {minLength} caràcters.",
    es: "Usa al menos {minLength} caracteres.",
  },
  tooLong: {
    en: "Use at most {maxLength} characters.",
    ca: "Com a màxim, {maxLength} caràcters.",
    es: "Usa como máximo {maxLength} caracteres.",
  },
  tooSmall: { en: "The least is {min}.", ca: "El mínim és {min}.", es: "El mínimo es {min}." },
  tooLarge: { en: "The most is {max}.", ca: "El màxim és {max}.", es: "El máximo es {max}." },
  number: { en: "Type a number.", ca: "Escriu un nombre.", es: "Escribe un número." },
  whole: { en: "Type a whole number.", ca: "Escriu un nombre enter.", es: "Escribe un número entero." },
  address: {
    en: "Type an address that begins with https://",
    ca: "Escriu una adreça que comenci per https://",
    es: "Escribe una dirección que empiece por https://",
  },
  invalid: { en: "This is not valid.", ca: "Aquest valor no és vàlid.", es: "Este valor no es válido." },
});
