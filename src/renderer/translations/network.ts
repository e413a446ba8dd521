import type { Translations } from "../../main/backend/contract";

export const network: Translations<"network"> = {
  errors: {
    unreachable: {
      ca: ["No es pot connectar amb {host} ({reason}).", "Comprova l'adreça i la connexió, i torna-ho a provar."],
      es: [
        "No se puede conectar con {host} ({reason}).",
        "Comprueba la dirección y la conexión, e inténtalo de nuevo.",
      ],
    },
    "host-not-found": {
      ca: [
        "No es pot connectar amb {host}: no s'ha trobat el nom.",
        "Comprova que l'adreça estigui ben escrita i que tinguis connexió.",
      ],
      es: [
        "No se puede conectar con {host}: no se ha encontrado el nombre.",
        "Comprueba que la dirección esté bien escrita y que tengas conexión.",
      ],
    },
    "tls-failed": {
      ca: [
        "No es pot establir una connexió segura amb {host} ({reason}).",
        "Comprova que l'adreça i el port siguin d'un servidor HTTPS.",
      ],
      es: [
        "No se puede establecer una conexión segura con {host} ({reason}).",
        "Comprueba que la dirección y el puerto sean de un servidor HTTPS.",
      ],
    },
    "certificate-untrusted": {
      ca: [
        "El certificat de {host} no és de confiança ({reason}). La seva empremta SHA-256 és {fingerprint}.",
        "Torna a iniciar la sessió i confirma l'empremta si l'administració del centre et dona la mateixa.",
      ],
      es: [
        "El certificado de {host} no es de confianza ({reason}). Su huella SHA-256 es {fingerprint}.",
        "Vuelve a iniciar sesión y confirma la huella si la administración del centro te da la misma.",
      ],
    },
    "certificate-invalid": {
      ca: [
        "El certificat de {host} no és vigent o és d'un altre nom ({reason}).",
        "Comprova l'adreça i la data de l'ordinador. En una wifi pública, obre un navegador i accedeix primer a la xarxa.",
      ],
      es: [
        "El certificado de {host} no está vigente o es de otro nombre ({reason}).",
        "Comprueba la dirección y la fecha del ordenador. En una wifi pública, abre un navegador y accede primero a la red.",
      ],
    },
    "certificate-changed": {
      ca: [
        "El certificat de {host} no és el que vas confirmar. Ara la seva empremta SHA-256 és {fingerprint}.",
        "Algú podria estar escoltant. Si l'administració confirma el canvi, torna a iniciar la sessió per acceptar-lo.",
      ],
      es: [
        "El certificado de {host} no es el que confirmaste. Ahora su huella SHA-256 es {fingerprint}.",
        "Alguien podría estar escuchando. Si la administración confirma el cambio, vuelve a iniciar sesión para aceptarlo.",
      ],
    },
    "proxy-invalid": {
      ca: [
        "{variable} no conté l'adreça d'un servidor intermediari HTTP.",
        "Escriu-la com a http://maquina:port o esborra-la. SOCKS no és compatible.",
      ],
      es: [
        "{variable} no contiene la dirección de un proxy HTTP.",
        "Escríbela como http://equipo:puerto o bórrala. SOCKS no es compatible.",
      ],
    },
    "proxy-unreachable": {
      ca: [
        "No es pot connectar amb el servidor intermediari {proxy} ({reason}).",
        "Comprova la configuració del servidor intermediari de l'ordinador.",
      ],
      es: [
        "No se puede conectar con el proxy {proxy} ({reason}).",
        "Comprueba la configuración del proxy del ordenador.",
      ],
    },
    "proxy-needs-password": {
      ca: [
        "El servidor intermediari {proxy} demana un usuari i una contrasenya vàlids.",
        "Defineix HTTPS_PROXY com a http://usuari:contrasenya@{proxy}.",
      ],
      es: [
        "El proxy {proxy} pide un usuario y una contraseña válidos.",
        "Define HTTPS_PROXY como http://usuario:contraseña@{proxy}.",
      ],
    },
    "proxy-refused": {
      ca: [
        "El servidor intermediari {proxy} no permet connectar amb {host} (HTTP {status}).",
        "Demana a l'administració de la xarxa que ho permeti.",
      ],
      es: [
        "El proxy {proxy} no permite conectar con {host} (HTTP {status}).",
        "Pide a la administración de la red que lo permita.",
      ],
    },
    "proxy-cannot-reach": {
      ca: [
        "El servidor intermediari {proxy} no pot connectar amb {host} (HTTP {status}).",
        "Comprova l'adreça. Si el servidor és a la teva xarxa, afegeix-lo a les excepcions del servidor intermediari.",
      ],
      es: [
        "El proxy {proxy} no puede conectar con {host} (HTTP {status}).",
        "Comprueba la dirección. Si el servidor está en tu red, añádelo a las excepciones del proxy.",
      ],
    },
    "connection-lost": {
      ca: [
        "La connexió amb {host} s'ha tallat abans d'acabar la resposta ({reason}).",
        "Comprova la connexió i torna-ho a provar.",
      ],
      es: [
        "La conexión con {host} se ha cortado antes de acabar la respuesta ({reason}).",
        "Comprueba la conexión e inténtalo de nuevo.",
      ],
    },
    "reply-timeout": {
      ca: [
        "{host} no ha respost en {seconds} segons.",
        "Potser el servidor està saturat. Torna-ho a provar d'aquí a una estona.",
      ],
      es: [
        "{host} no ha respondido en {seconds} segundos.",
        "Puede que el servidor esté saturado. Inténtalo de nuevo en un momento.",
      ],
    },
    "reply-lost": {
      ca: [
        "La petició s'ha enviat a {host}, però no ha arribat cap resposta: pot ser que s'hagi fet o que no.",
        "Comprova què ha passat abans de repetir-la.",
      ],
      es: [
        "La petición se ha enviado a {host}, pero no ha llegado respuesta: puede que se haya hecho o que no.",
        "Comprueba qué ha pasado antes de repetirla.",
      ],
    },
    "reply-too-large": {
      ca: ["La resposta de {host} ocupa més de {limit}.", "Comprova que l'adreça sigui la correcta."],
      es: ["La respuesta de {host} ocupa más de {limit}.", "Comprueba que la dirección sea la correcta."],
    },
    "redirect-refused": {
      ca: [
        "{host} redirigeix sense fi, o cap a una adreça que no és segura.",
        "Comprova l'adreça. En una wifi pública, obre un navegador i accedeix primer a la xarxa.",
      ],
      es: [
        "{host} redirige sin fin, o a una dirección que no es segura.",
        "Comprueba la dirección. En una wifi pública, abre un navegador y accede primero a la red.",
      ],
    },
    "url-invalid": {
      ca: ["«{url}» no és una adreça web.", "Escriu-la sencera, començant per https://."],
      es: ["«{url}» no es una dirección web.", "Escríbela entera, empezando por https://."],
    },
  },
  phrases: {},
};
