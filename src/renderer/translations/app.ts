import type { Translations } from "../../main/backend/contract";

export const app: Translations<"app"> = {
  errors: {
    "window-bad-input": {
      ca: [
        "L'Isard no pot acceptar el que ha enviat la finestra ({reason}).",
        "Revisa el que has escrit. Si és correcte, adjunta el registre del menú Ajuda a un informe d'error.",
      ],
      es: [
        "Isard no puede aceptar lo que ha enviado la ventana ({reason}).",
        "Revisa lo que has escrito. Si es correcto, adjunta el registro del menú Ayuda a un informe de error.",
      ],
    },
    "window-needs-app": {
      ca: ["Això funciona a l'aplicació instal·lada, però no al navegador.", "Obre l'Isard Desktop i prova-ho allà."],
      es: ["Esto funciona en la aplicación instalada, pero no en el navegador.", "Abre Isard Desktop y pruébalo allí."],
    },
    "window-not-built": {
      ca: ["A aquesta còpia de l'Isard li falten els fitxers de la finestra.", "Torna a instal·lar l'Isard."],
      es: ["A esta copia de Isard le faltan los archivos de la ventana.", "Vuelve a instalar Isard."],
    },
    "window-disconnected": {
      ca: [
        "Aquesta pàgina ha perdut la connexió amb l'Isard.",
        "Torna a executar `isard ui` i obre l'adreça que mostra.",
      ],
      es: [
        "Esta página ha perdido la conexión con Isard.",
        "Vuelve a ejecutar `isard ui` y abre la dirección que muestra.",
      ],
    },
  },
  phrases: {},
};
