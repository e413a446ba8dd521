import type { Translations } from "../../main/backend/contract";

export const viewers: Translations<"viewers"> = {
  errors: {
    "viewer-not-offered": {
      ca: [
        "«{name}» no té visor {viewer}.",
        "Fes-ne servir un dels que té ({offered}), o afegeix-lo editant l'escriptori.",
      ],
      es: [
        "«{name}» no tiene visor {viewer}.",
        "Usa uno de los que tiene ({offered}), o añádelo editando el escritorio.",
      ],
    },
    "viewer-none": {
      ca: [
        "«{name}» no té cap visor que l'Isard pugui obrir.",
        "Afegeix-hi SPICE, VNC o RDP editant l'escriptori, o obre'l des del web del servidor.",
      ],
      es: [
        "«{name}» no tiene ningún visor que Isard pueda abrir.",
        "Añade SPICE, VNC o RDP editando el escritorio, o ábrelo desde la web del servidor.",
      ],
    },
    "spice-missing": {
      ca: [
        "El virt-viewer, el programa que mostra la pantalla d'un escriptori, no està instal·lat.",
        "Instal·la'l ({how}) o fes servir la consola integrada.",
      ],
      es: [
        "virt-viewer, el programa que muestra la pantalla de un escritorio, no está instalado.",
        "Instálalo ({how}) o usa la consola integrada.",
      ],
    },
    "spice-install-failed": {
      ca: [
        "No s'ha pogut instal·lar el virt-viewer ({reason}).",
        "Demana a qui gestiona aquest ordinador que l'instal·li, o fes servir la consola integrada.",
      ],
      es: [
        "No se ha podido instalar virt-viewer ({reason}).",
        "Pide a quien gestiona este ordenador que lo instale, o usa la consola integrada.",
      ],
    },
    "spice-blocked": {
      ca: [
        "El virt-viewer no arriba a la pantalla de l'escriptori per {proxy} ({reason}).",
        "Potser aquesta xarxa bloqueja el port. Demana que l'obrin, o fes servir la consola integrada.",
      ],
      es: [
        "virt-viewer no llega a la pantalla del escritorio por {proxy} ({reason}).",
        "Puede que esta red bloquee el puerto. Pide que lo abran, o usa la consola integrada.",
      ],
    },
    "rdp-missing": {
      ca: [
        "No hi ha cap client d'escriptori remot en aquest ordinador.",
        "Instal·la FreeRDP o Remmina, o fes servir un altre visor.",
      ],
      es: [
        "No hay ningún cliente de escritorio remoto en este ordenador.",
        "Instala FreeRDP o Remmina, o usa otro visor.",
      ],
    },
    "viewer-failed": {
      ca: [
        "{program} s'ha tancat tot just començar ({reason}).",
        "Torna-ho a provar, o fes servir la consola integrada.",
      ],
      es: ["{program} se ha cerrado nada más empezar ({reason}).", "Inténtalo de nuevo, o usa la consola integrada."],
    },
    "console-refused": {
      ca: [
        "{host} no ha volgut mostrar aquesta pantalla (HTTP {status}).",
        "Comprova que l'escriptori estigui en marxa i que hi tinguis accés, i torna a connectar.",
      ],
      es: [
        "{host} se ha negado a mostrar esta pantalla (HTTP {status}).",
        "Comprueba que el escritorio esté en marcha y que tengas acceso, y vuelve a conectar.",
      ],
    },
    "console-blocked": {
      ca: [
        "No s'ha pogut obrir la pantalla a {host} ({reason}).",
        "Potser aquesta xarxa bloqueja els WebSockets. Prova un altre visor o una altra xarxa.",
      ],
      es: [
        "No se ha podido abrir la pantalla en {host} ({reason}).",
        "Puede que esta red bloquee los WebSockets. Prueba otro visor u otra red.",
      ],
    },
  },
  phrases: {
    "viewer-opening": { ca: "S'està obrint «{name}»", es: "Abriendo «{name}»" },
    "viewer-launching": { ca: "S'està connectant {program}", es: "Conectando {program}" },
    "spice-install-question": {
      ca: "El virt-viewer mostra la pantalla d'un escriptori, i no està instal·lat. El vols instal·lar ara?",
      es: "virt-viewer muestra la pantalla de un escritorio, y no está instalado. ¿Quieres instalarlo ahora?",
    },
    "spice-install-how": { ca: "L'Isard executarà: {command}", es: "Isard ejecutará: {command}" },
    "spice-install-download": {
      ca: "L'Isard en baixarà l'instal·lador de {host}, el comprovarà i l'executarà. El Windows demana un administrador.",
      es: "Isard descargará su instalador de {host}, lo comprobará y lo ejecutará. Windows pide un administrador.",
    },
    "spice-downloading": { ca: "S'està baixant el virt-viewer", es: "Descargando virt-viewer" },
    "spice-installing": { ca: "S'està instal·lant el virt-viewer", es: "Instalando virt-viewer" },
    "console-instead-question": { ca: "Vols obrir la consola integrada?", es: "¿Quieres abrir la consola integrada?" },
    "console-instead-missing": { ca: "El virt-viewer no està instal·lat.", es: "virt-viewer no está instalado." },
    "console-instead-blocked": {
      ca: "Des d'aquesta xarxa, el virt-viewer no arriba a la pantalla de l'escriptori.",
      es: "Desde esta red, virt-viewer no llega a la pantalla del escritorio.",
    },
    "console-instead-failed": {
      ca: "El virt-viewer no ha funcionat en aquest ordinador.",
      es: "virt-viewer no ha funcionado en este ordenador.",
    },
  },
};
