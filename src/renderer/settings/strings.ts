import { defineStrings } from "../i18n";

export const settingsStrings = defineStrings({
  title: { en: "Settings", ca: "Configuració", es: "Ajustes" },
  appearance: { en: "Appearance", ca: "Aparença", es: "Apariencia" },
  language: { en: "Language", ca: "Llengua", es: "Idioma" },
  theme: { en: "Theme", ca: "Tema", es: "Tema" },
  system: { en: "Same as the system", ca: "Com el sistema", es: "Como el sistema" },
  light: { en: "Light", ca: "Clar", es: "Claro" },
  dark: { en: "Dark", ca: "Fosc", es: "Oscuro" },
  window: { en: "Window", ca: "Finestra", es: "Ventana" },
  notifications: { en: "System notifications", ca: "Notificacions del sistema", es: "Notificaciones del sistema" },
  notificationsHint: {
    en: "When long work ends, or a desktop is about to shut down, while you are in another window.",
    ca: "Quan acaba una feina llarga, o un escriptori està a punt d'apagar-se, mentre ets en una altra finestra.",
    es: "Cuando termina un trabajo largo, o un escritorio va a apagarse, mientras estás en otra ventana.",
  },
  closeToTray: {
    en: "Keep running in the tray",
    ca: "Continua a la safata del sistema",
    es: "Seguir en la bandeja del sistema",
  },
  closeToTrayHint: {
    en: "Closing the window leaves terminals and tasks running.",
    ca: "En tancar la finestra, els terminals i les tasques continuen.",
    es: "Al cerrar la ventana, los terminales y las tareas continúan.",
  },
  demo: { en: "Demo", ca: "Demo", es: "Demo" },
  demoHint: {
    en: "A simulated school on this computer. It touches neither your account nor your desktops.",
    ca: "Un centre simulat en aquest ordinador. No toca ni el teu compte ni els teus escriptoris.",
    es: "Un centro simulado en este ordenador. No toca ni tu cuenta ni tus escritorios.",
  },
  enterDemo: { en: "Open the demo", ca: "Obre la demo", es: "Abrir la demo" },
  leaveDemo: { en: "Leave the demo", ca: "Surt de la demo", es: "Salir de la demo" },
});
