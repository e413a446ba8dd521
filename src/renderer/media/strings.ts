import { defineStrings } from "../i18n";

export const mediaStrings = defineStrings({
  title: { en: "Media", ca: "Mitjans", es: "Medios" },
  subtitle: {
    en: "ISO images that the server has downloaded",
    ca: "Imatges ISO que ha baixat el servidor",
    es: "Imágenes ISO que ha descargado el servidor",
  },
  search: { en: "Search media", ca: "Cerca mitjans", es: "Buscar medios" },
  refresh: { en: "Refresh", ca: "Actualitza", es: "Actualizar" },
  name: { en: "Name", ca: "Nom", es: "Nombre" },
  status: { en: "Status", ca: "Estat", es: "Estado" },
  size: { en: "Size", ca: "Mida", es: "Tamaño" },
  owner: { en: "Owner", ca: "Propietari", es: "Propietario" },
  you: { en: "You", ca: "Tu", es: "Tú" },
  shared: { en: "Shared", ca: "Compartit", es: "Compartido" },
  actions: { en: "Actions", ca: "Accions", es: "Acciones" },
  ready: { en: "Ready", ca: "A punt", es: "Listo" },
  downloading: { en: "Downloading {name}", ca: "Baixant {name}", es: "Descargando {name}" },
  failed: { en: "Download failed", ca: "La baixada ha fallat", es: "La descarga ha fallado" },
  notAnIso: { en: "Not an ISO image", ca: "No és una imatge ISO", es: "No es una imagen ISO" },
  retry: { en: "Download {name} again", ca: "Torna a baixar {name}", es: "Descargar {name} de nuevo" },
  delete: { en: "Delete {name}", ca: "Elimina {name}", es: "Eliminar {name}" },
  empty: { en: "No media yet", ca: "Encara no hi ha mitjans", es: "Aún no hay medios" },
  emptyExplained: {
    en: "Give the server the address of an installer, and it downloads it for you.",
    ca: "Dona al servidor l'adreça d'un instal·lador, i te'l baixarà.",
    es: "Dale al servidor la dirección de un instalador, y lo descargará por ti.",
  },
  noMatch: { en: "No media matches", ca: "Cap mitjà no hi coincideix", es: "Ningún medio coincide" },

  add: { en: "Add media", ca: "Afegeix un mitjà", es: "Añadir un medio" },
  addExplained: {
    en: "The server downloads the image by itself. You can keep working meanwhile.",
    ca: "El servidor baixa la imatge ell mateix. Mentrestant pots continuar treballant.",
    es: "El servidor descarga la imagen por sí mismo. Mientras tanto puedes seguir trabajando.",
  },
  address: { en: "Address", ca: "Adreça", es: "Dirección" },
  addressHint: {
    en: "A public https address of the ISO file itself",
    ca: "Una adreça https pública del fitxer ISO mateix",
    es: "Una dirección https pública del propio archivo ISO",
  },
  download: { en: "Download", ca: "Baixa", es: "Descargar" },
});
