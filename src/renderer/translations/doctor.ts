import type { Translations } from "../../main/backend/contract";

export const doctor: Translations<"doctor"> = {
  errors: {
    "api-status": {
      ca: ["{host} ha respost amb HTTP {status}.", "Comprova el mètode, el camí i els camps."],
      es: ["{host} ha respondido con HTTP {status}.", "Comprueba el método, la ruta y los campos."],
    },
    "api-not-a-route": {
      ca: [
        "{host} ha respost amb una pàgina web, no amb la seva API.",
        "Comprova el camí: l'API d'aquest servidor és a {root}.",
      ],
      es: [
        "{host} ha respondido con una página web, no con su API.",
        "Comprueba la ruta: la API de este servidor está en {root}.",
      ],
    },
    "api-other-server": {
      ca: ["Aquesta adreça no és de {host}, l'únic servidor que pot veure el teu testimoni.", "Indica només el camí."],
      es: ["Esa dirección no es de {host}, el único servidor que puede ver tu token.", "Indica solo la ruta."],
    },
    "api-method-unknown": {
      ca: ["L'API no admet el mètode «{method}».", "Fes servir GET, POST, PUT, PATCH o DELETE."],
      es: ["La API no admite el método «{method}».", "Usa GET, POST, PUT, PATCH o DELETE."],
    },
    "api-get-with-body": {
      ca: ["Un GET no té cos.", "Tria un altre mètode."],
      es: ["Un GET no tiene cuerpo.", "Elige otro método."],
    },
    "api-field-malformed": {
      ca: ["Un camp no té la forma clau=valor.", "Escriu-lo com a nom=valor."],
      es: ["Un campo no tiene la forma clave=valor.", "Escríbelo como nombre=valor."],
    },
    "api-field-clash": {
      ca: ["El camp «{key}» xoca amb un d'anterior.", "Indica cada clau una sola vegada."],
      es: ["El campo «{key}» choca con uno anterior.", "Indica cada clave una sola vez."],
    },
    "api-body-not-json": {
      ca: ["{source} no és JSON vàlid, i no s'ha enviat res.", "Corregeix-lo."],
      es: ["{source} no es JSON válido, y no se ha enviado nada.", "Corrígelo."],
    },
  },
  phrases: {
    "doctor-checking": { ca: "S'està comprovant la configuració", es: "Comprobando la configuración" },
    "doctor-server": { ca: "{host} respon ({milliseconds} ms).", es: "{host} responde ({milliseconds} ms)." },
    "doctor-server-connects": { ca: "{host} accepta connexions.", es: "{host} acepta conexiones." },
    "doctor-generation": { ca: "IsardVDI {release}, amb l'API {api}.", es: "IsardVDI {release}, con la API {api}." },
    "doctor-certificate": {
      ca: "Emès per {issuer}, vàlid fins al {until}.",
      es: "Emitido por {issuer}, válido hasta el {until}.",
    },
    "doctor-certificate-pinned": {
      ca: "És de confiança per l'empremta que vas confirmar.",
      es: "Es de confianza por la huella que confirmaste.",
    },
    "doctor-certificate-ending": { ca: "Caduca el {until}.", es: "Caduca el {until}." },
    "doctor-certificate-ending-fix": {
      ca: "Demana a l'administrador del servidor que el renovi.",
      es: "Pide al administrador del servidor que lo renueve.",
    },
    "doctor-certificate-none": {
      ca: "No s'ha comprovat: el servidor és en aquest ordinador i fa servir HTTP.",
      es: "No se ha comprobado: el servidor está en este ordenador y usa HTTP.",
    },
    "doctor-proxy": { ca: "Les connexions passen per {proxy}.", es: "Las conexiones pasan por {proxy}." },
    "doctor-proxy-none": {
      ca: "No se'n fa servir cap per a aquest servidor.",
      es: "No se usa ninguno para este servidor.",
    },
    "doctor-clock": { ca: "Coincideix amb el del servidor.", es: "Coincide con el del servidor." },
    "doctor-clock-ahead": {
      ca: "Va {minutes} min avançat respecte al del servidor.",
      es: "Va {minutes} min adelantado respecto al del servidor.",
    },
    "doctor-clock-behind": {
      ca: "Va {minutes} min endarrerit respecte al del servidor.",
      es: "Va {minutes} min atrasado respecto al del servidor.",
    },
    "doctor-clock-fix": {
      ca: "Fes que l'ordinador ajusti la data i l'hora automàticament. Si són correctes, avisa l'administrador del servidor.",
      es: "Haz que el ordenador ajuste la fecha y la hora automáticamente. Si son correctas, avisa al administrador del servidor.",
    },
    "doctor-clock-unknown": {
      ca: "No s'ha comprovat: el servidor no diu quina hora té.",
      es: "No se ha comprobado: el servidor no dice qué hora tiene.",
    },
    "doctor-session": {
      ca: "Has iniciat la sessió com a {name} ({username}).",
      es: "Has iniciado sesión como {name} ({username}).",
    },
    "doctor-session-key": {
      ca: "Has iniciat la sessió com a {name} ({username}), amb una clau d'API.",
      es: "Has iniciado sesión como {name} ({username}), con una clave de API.",
    },
    "doctor-viewer": { ca: "El virt-viewer està instal·lat ({path}).", es: "virt-viewer está instalado ({path})." },
    "doctor-ssh": { ca: "L'OpenSSH està instal·lat ({path}).", es: "OpenSSH está instalado ({path})." },
    "doctor-ssh-missing": {
      ca: "L'OpenSSH no està instal·lat. El substitueix el client de l'Isard, però no per al VS Code, l'rsync ni el git.",
      es: "OpenSSH no está instalado. Lo sustituye el cliente de Isard, pero no para VS Code, rsync ni git.",
    },
    "doctor-ssh-fix": {
      ca: "Instal·la el paquet del client OpenSSH del teu sistema.",
      es: "Instala el paquete del cliente OpenSSH de tu sistema.",
    },
    "doctor-ssh-fix-windows": {
      ca: "Afegeix el «Client OpenSSH» a les característiques opcionals de la configuració del Windows.",
      es: "Añade el «Cliente OpenSSH» en las características opcionales de la configuración de Windows.",
    },
    "doctor-bastion": { ca: "Respon a {address}.", es: "Responde en {address}." },
    "doctor-path": { ca: "L'ordre isard és {path}.", es: "El comando isard es {path}." },
    "doctor-path-missing": { ca: "L'ordre isard no és al PATH.", es: "El comando isard no está en el PATH." },
    "doctor-path-other": {
      ca: "L'ordre isard és {path}, que és un altre programa o una altra versió.",
      es: "El comando isard es {path}, que es otro programa u otra versión.",
    },
    "doctor-path-fix": {
      ca: "Posa {folder} al principi del PATH i obre un terminal nou.",
      es: "Pon {folder} al principio del PATH y abre un terminal nuevo.",
    },
    "doctor-path-fix-npm": {
      ca: "Posa la carpeta de programes de l'npm al principi del PATH; `npm prefix -g` diu on és.",
      es: "Pon la carpeta de programas de npm al principio del PATH; `npm prefix -g` dice dónde está.",
    },
    "doctor-path-fix-source": {
      ca: "Executa `npm link` a {folder}, i posa la carpeta de programes de l'npm al principi del PATH.",
      es: "Ejecuta `npm link` en {folder}, y pon la carpeta de programas de npm al principio del PATH.",
    },
    "doctor-path-fix-app": {
      ca: "Instal·la l'ordre des de la configuració de l'aplicació i obre un terminal nou.",
      es: "Instala el comando desde los ajustes de la aplicación y abre un terminal nuevo.",
    },
    "doctor-needs-server": {
      ca: "No s'ha comprovat: cal connexió amb el servidor.",
      es: "No se ha comprobado: hace falta conexión con el servidor.",
    },
    "doctor-needs-session": {
      ca: "No s'ha comprovat: cal haver iniciat la sessió.",
      es: "No se ha comprobado: hace falta haber iniciado sesión.",
    },
  },
};
