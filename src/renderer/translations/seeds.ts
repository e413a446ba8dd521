import type { Translations } from "../../main/backend/contract";

export const seeds: Translations<"seeds"> = {
  errors: {
    "seed-no-header": {
      ca: [
        "{file}, línia {line}: cloud-init ignoraria aquest fitxer, perquè no comença amb cap capçalera que conegui.",
        "Posa #cloud-config a la primera línia, o #!/bin/sh si és un script.",
      ],
      es: [
        "{file}, línea {line}: cloud-init ignoraría este archivo, porque no empieza con ninguna cabecera que conozca.",
        "Pon #cloud-config en la primera línea, o #!/bin/sh si es un script.",
      ],
    },
    "seed-yaml-broken": {
      ca: [
        "{file}, línia {line}: cloud-init ignoraria aquest fitxer, perquè el YAML té un error ({reason}).",
        "Corregeix aquesta línia.",
      ],
      es: [
        "{file}, línea {line}: cloud-init ignoraría este archivo, porque el YAML tiene un error ({reason}).",
        "Corrige esa línea.",
      ],
    },
    "seed-yaml-not-mapping": {
      ca: [
        "{file}, línia {line}: cloud-init ignoraria aquest fitxer, perquè no està fet de claus i valors.",
        "Escriu cada opció com a clau: valor, amb un espai després dels dos punts.",
      ],
      es: [
        "{file}, línea {line}: cloud-init ignoraría este archivo, porque no está hecho de claves y valores.",
        "Escribe cada opción como clave: valor, con un espacio tras los dos puntos.",
      ],
    },
    "seed-yaml-not-list": {
      ca: [
        "{file}, línia {line}: cloud-init ignoraria aquest fitxer, perquè la capçalera demana una llista.",
        "Fes-ne una llista, o canvia la capçalera per #cloud-config.",
      ],
      es: [
        "{file}, línea {line}: cloud-init ignoraría este archivo, porque la cabecera pide una lista.",
        "Haz que sea una lista, o cambia la cabecera por #cloud-config.",
      ],
    },
    "seed-not-text": {
      ca: ["{file} no és un fitxer de text.", "Desa'l com a text pla i torna-ho a provar."],
      es: ["{file} no es un archivo de texto.", "Guárdalo como texto plano e inténtalo de nuevo."],
    },
    "seed-not-kickstart": {
      ca: [
        "{file} no és un kickstart: és buit, o és per a cloud-init.",
        "Comprova el fitxer i el tipus de llavor que has triat.",
      ],
      es: [
        "{file} no es un kickstart: está vacío, o es para cloud-init.",
        "Comprueba el archivo y el tipo de semilla que has elegido.",
      ],
    },
    "seed-output-unsafe": {
      ca: [
        "{path} és un dels fitxers d'entrada, o no és un fitxer normal, i no s'ha substituït.",
        "Desa la imatge en un altre fitxer, com ara seed.iso.",
      ],
      es: [
        "{path} es uno de los archivos de entrada, o no es un archivo normal, y no se ha sustituido.",
        "Guarda la imagen en otro archivo, como seed.iso.",
      ],
    },
    "seed-kind-invalid": {
      ca: ["Aquest tipus de llavor no existeix.", "Fes servir oemdrv per a Fedora o cidata per a Ubuntu."],
      es: ["Ese tipo de semilla no existe.", "Usa oemdrv para Fedora o cidata para Ubuntu."],
    },
    "seed-hostname-invalid": {
      ca: [
        "El nom de màquina no és vàlid.",
        "Fes servir fins a 63 lletres sense accent, xifres i guions interiors, com ara aula-1.",
      ],
      es: [
        "El nombre de máquina no es válido.",
        "Usa hasta 63 letras sin acento, cifras y guiones interiores, como aula-1.",
      ],
    },
    "seed-username-invalid": {
      ca: [
        "El nom d'usuari no és vàlid a Linux.",
        "Fes servir fins a 32 minúscules sense accent, xifres, - i _, i comença amb una lletra.",
      ],
      es: [
        "El nombre de usuario no es válido en Linux.",
        "Usa hasta 32 minúsculas sin acento, cifras, - y _, y empieza con una letra.",
      ],
    },
    "seed-username-reserved": {
      ca: ["Linux es reserva el nom «{username}».", "Tria un altre nom d'usuari."],
      es: ["Linux se reserva el nombre «{username}».", "Elige otro nombre de usuario."],
    },
    "seed-field-invalid": {
      ca: ["El valor de «{field}» no és vàlid.", "Escriu-lo com ara {example}."],
      es: ["El valor de «{field}» no es válido.", "Escríbelo como {example}."],
    },
    "seed-password-invalid": {
      ca: [
        "La contrasenya és massa curta, massa llarga o té un salt de línia.",
        "Fes servir una sola línia de 8 caràcters o més, i de 256 bytes com a màxim.",
      ],
      es: [
        "La contraseña es demasiado corta, demasiado larga o tiene un salto de línea.",
        "Usa una sola línea de 8 caracteres o más, y de 256 bytes como máximo.",
      ],
    },
    "seed-password-needed": {
      ca: ["Cal una contrasenya per a l'usuari «{username}» de l'escriptori.", "Escriu-la i torna-ho a provar."],
      es: ["Hace falta una contraseña para el usuario «{username}» del escritorio.", "Escríbela e inténtalo de nuevo."],
    },
    "seed-key-private": {
      ca: [
        "Això és una clau privada, i no ha de sortir del teu ordinador.",
        "Posa-hi la pública: el nom del fitxer acaba en .pub.",
      ],
      es: [
        "Eso es una clave privada, y no debe salir de tu ordenador.",
        "Pon la pública: el nombre del archivo acaba en .pub.",
      ],
    },
    "seed-key-invalid": {
      ca: [
        "La clau SSH no és una clau pública d'OpenSSH sencera.",
        "Posa-hi fins a deu línies com ara ssh-ed25519 AAAA…, igual que en un fitxer .pub.",
      ],
      es: [
        "La clave SSH no es una clave pública de OpenSSH completa.",
        "Pon hasta diez líneas como ssh-ed25519 AAAA…, igual que en un archivo .pub.",
      ],
    },
    "seed-server-invalid": {
      ca: [
        "El servidor de llavors ha de tenir una adreça https, perquè rep una contrasenya.",
        "Escriu-la com ara https://seeds.example.org.",
      ],
      es: [
        "El servidor de semillas debe tener una dirección https, porque recibe una contraseña.",
        "Escríbela como https://seeds.example.org.",
      ],
    },
    "seed-token-refused": {
      ca: ["El testimoni de {host} falta o no és correcte.", "Demana'l a qui administra aquest servidor."],
      es: ["El token de {host} falta o no es correcto.", "Pídeselo a quien administra ese servidor."],
    },
    "seed-refused": {
      ca: [
        "{host} ha rebutjat la llavor: {detail}",
        "Corregeix-ho i torna-ho a provar, o parla amb qui administra aquest servidor.",
      ],
      es: [
        "{host} ha rechazado la semilla: {detail}",
        "Corrígelo e inténtalo de nuevo, o habla con quien administra ese servidor.",
      ],
    },
    "seed-server-unexpected": {
      ca: [
        "{host} no ha respost com un servidor de llavors (HTTP {status}).",
        "Comprova'n l'adreça o torna-ho a provar més tard.",
      ],
      es: [
        "{host} no ha respondido como un servidor de semillas (HTTP {status}).",
        "Comprueba su dirección o inténtalo más tarde.",
      ],
    },
    "serve-cannot-listen": {
      ca: ["No es pot escoltar a {host}, port {port} ({reason}).", "Tria una altra adreça o un altre port."],
      es: ["No se puede escuchar en {host}, puerto {port} ({reason}).", "Elige otra dirección u otro puerto."],
    },
    "build-source-needed": {
      ca: ["No has indicat quin sistema vols instal·lar.", "Tria'n un, o posa l'adreça d'una ISO."],
      es: ["No has indicado qué sistema quieres instalar.", "Elige uno, o pon la dirección de una ISO."],
    },
    "build-needs-person": {
      ca: ["Ara no es pot preguntar quan acaba la instal·lació.", "Torna-ho a provar amb la finestra oberta."],
      es: ["Ahora no se puede preguntar cuándo termina la instalación.", "Inténtalo de nuevo con la ventana abierta."],
    },
    "build-listing-unreachable": {
      ca: [
        "No s'ha pogut consultar quina és l'última versió de {source}. {reason}",
        "Comprova la connexió, o tria una altra ISO per la seva adreça.",
      ],
      es: [
        "No se ha podido consultar cuál es la última versión de {source}. {reason}",
        "Comprueba la conexión, o elige otra ISO por su dirección.",
      ],
    },
    "build-no-release": {
      ca: [
        "{host} no mostra cap versió estable de {source} que l'Isard pugui llegir.",
        "Torna-ho a provar més tard, o tria una altra ISO per la seva adreça.",
      ],
      es: [
        "{host} no muestra ninguna versión estable de {source} que Isard pueda leer.",
        "Inténtalo más tarde, o elige otra ISO por su dirección.",
      ],
    },
    "build-name-taken": {
      ca: [
        "Ja tens un escriptori anomenat «{name}», i no és una instal·lació a mitges.",
        "Tria un altre nom, o fes una plantilla d'aquell escriptori.",
      ],
      es: [
        "Ya tienes un escritorio llamado «{name}», y no es una instalación a medias.",
        "Elige otro nombre, o haz una plantilla de ese escritorio.",
      ],
    },
    "build-differs": {
      ca: [
        "«{name}» ja s'està construint amb un altre instal·lador, una altra llavor o un altre maquinari.",
        "Continua aquella instal·lació. Per començar de nou, elimina'n l'escriptori o tria un altre nom.",
      ],
      es: [
        "«{name}» ya se está construyendo con otro instalador, otra semilla u otro hardware.",
        "Continúa esa instalación. Para empezar de nuevo, elimina su escritorio o elige otro nombre.",
      ],
    },
    "build-already-running": {
      ca: ["«{name}» s'està construint ara mateix.", "Espera que acabi aquella tasca, o cancel·la-la."],
      es: ["«{name}» se está construyendo ahora mismo.", "Espera a que termine esa tarea, o cancélala."],
    },
    "build-disc-boot-not-allowed": {
      ca: [
        "No tens permís per arrencar un escriptori des d'un CD/DVD, i un instal·lador ho necessita.",
        "Demana a qui administra el servidor que et permeti el dispositiu d'arrencada CD/DVD.",
      ],
      es: [
        "No tienes permiso para arrancar un escritorio desde un CD/DVD, y un instalador lo necesita.",
        "Pide a quien administra el servidor que te permita el dispositivo de arranque CD/DVD.",
      ],
    },
    "build-disk-too-large": {
      ca: ["Un disc de {asked} GB és més del que pots tenir.", "Demana'n un de {limit} GB o menys."],
      es: ["Un disco de {asked} GB es más de lo que puedes tener.", "Pide uno de {limit} GB o menos."],
    },
    "build-guest-user-needed": {
      ca: ["Hi ha una contrasenya de l'escriptori, però no l'usuari.", "Omple també el nom d'usuari."],
      es: ["Hay una contraseña del escritorio, pero no el usuario.", "Rellena también el nombre de usuario."],
    },
    "build-guest-password-invalid": {
      ca: [
        "La contrasenya de l'escriptori és buida o té un salt de línia.",
        "Posa-hi, en una sola línia, la contrasenya amb què vas fer la llavor.",
      ],
      es: [
        "La contraseña del escritorio está vacía o tiene un salto de línea.",
        "Pon, en una sola línea, la contraseña con la que hiciste la semilla.",
      ],
    },
    "build-no-os-profile": {
      ca: [
        "El servidor no té cap perfil de màquina on instal·lar un sistema.",
        "Demana a qui l'administra que n'hi afegeixi un.",
      ],
      es: [
        "El servidor no tiene ningún perfil de máquina donde instalar un sistema.",
        "Pide a quien lo administra que añada uno.",
      ],
    },
    "build-install-timeout": {
      ca: [
        "«{name}» no s'ha apagat després de {seconds} s. Continua en marxa.",
        "Obre'n la pantalla per veure què fa l'instal·lador, i després continua la instal·lació.",
      ],
      es: [
        "«{name}» no se ha apagado tras {seconds} s. Sigue en marcha.",
        "Abre su pantalla para ver qué hace el instalador, y después continúa la instalación.",
      ],
    },
  },
  phrases: {
    "seed-user-data-empty": {
      ca: "{file} és buit: aquesta llavor només aplicarà les metadades.",
      es: "{file} está vacío: esta semilla solo aplicará los metadatos.",
    },
    "seed-password-goes-to": {
      ca: "La contrasenya s'envia a {host}, que construeix la llavor.",
      es: "La contraseña se envía a {host}, que construye la semilla.",
    },
    "seed-ask-password": {
      ca: "Contrasenya de «{username}» a l'escriptori",
      es: "Contraseña de «{username}» en el escritorio",
    },
    "seed-ask-password-again": { ca: "Torna a escriure la contrasenya", es: "Vuelve a escribir la contraseña" },
    "seed-passwords-differ": { ca: "Les dues contrasenyes no coincideixen.", es: "Las dos contraseñas no coinciden." },
    "build-ask-source": { ca: "Quin sistema vols instal·lar?", es: "¿Qué sistema quieres instalar?" },
    "build-source-fedora-server": { ca: "Fedora Server, per xarxa", es: "Fedora Server, por red" },
    "build-source-fedora-workstation": {
      ca: "Fedora Workstation, des de la imatge Live",
      es: "Fedora Workstation, desde la imagen Live",
    },
    "build-source-ubuntu-server": { ca: "Ubuntu Server LTS", es: "Ubuntu Server LTS" },
    "build-finding-release": { ca: "S'està cercant l'última versió estable", es: "Buscando la última versión estable" },
    "build-beginning": {
      ca: "Es construeix «{name}» amb {vcpus} vCPU, {memoryGiB} GiB de memòria i un disc de {diskGB} GB.",
      es: "Se construye «{name}» con {vcpus} vCPU, {memoryGiB} GiB de memoria y un disco de {diskGB} GB.",
    },
    "build-resuming": { ca: "Es continua la instal·lació de «{name}».", es: "Se continúa la instalación de «{name}»." },
    "build-ask-guest-user": {
      ca: "Quin usuari crea la llavor? L'SSH hi entra amb aquest (buit per ometre-ho)",
      es: "¿Qué usuario crea la semilla? SSH entra con ese (vacío para omitirlo)",
    },
    "build-default-credentials": {
      ca: "No has indicat cap usuari, i l'SSH provarà el compte habitual del servidor, isard. Crea aquest compte, o canvia després les credencials de l'escriptori.",
      es: "No has indicado ningún usuario, y SSH probará la cuenta habitual del servidor, isard. Crea esa cuenta, o cambia después las credenciales del escritorio.",
    },
    "build-attend-no-seed": {
      ca: "Sense llavor, algú ha de respondre l'instal·lador a la pantalla de l'escriptori.",
      es: "Sin semilla, alguien debe responder al instalador en la pantalla del escritorio.",
    },
    "build-attend-live": {
      ca: "La imatge Live de Fedora ignora el kickstart: algú l'ha d'instal·lar a la pantalla de l'escriptori.",
      es: "La imagen Live de Fedora ignora el kickstart: alguien debe instalarla en la pantalla del escritorio.",
    },
    "build-attend-ubuntu": {
      ca: "L'Ubuntu només segueix la llavor quan algú escriu «yes» a la pantalla de l'escriptori.",
      es: "Ubuntu solo sigue la semilla cuando alguien escribe «yes» en la pantalla del escritorio.",
    },
    "build-media-reused": {
      ca: "Es fa servir «{name}», que el servidor ja té.",
      es: "Se usa «{name}», que el servidor ya tiene.",
    },
    "build-os-profile": {
      ca: "Es fa servir el perfil de màquina {id}. El servidor té: {ids}.",
      es: "Se usa el perfil de máquina {id}. El servidor tiene: {ids}.",
    },
    "build-ask-screen": {
      ca: "Vols obrir ara la pantalla de l'instal·lador?",
      es: "¿Quieres abrir ahora la pantalla del instalador?",
    },
    "build-press-enter": {
      ca: "Quan la instal·lació hagi acabat, prem Retorn",
      es: "Cuando la instalación haya terminado, pulsa Intro",
    },
    "build-installing": {
      ca: "S'està instal·lant «{name}»; s'apagarà quan acabi",
      es: "Instalando «{name}»; se apagará cuando termine",
    },
    "build-awaiting-person": {
      ca: "S'espera que «{name}» s'instal·li des de la seva pantalla i s'apagui",
      es: "Esperando a que «{name}» se instale desde su pantalla y se apague",
    },
    "build-deleting-media": {
      ca: "S'està eliminant «{name}», que ja no cal",
      es: "Eliminando «{name}», que ya no hace falta",
    },
    "build-media-in-use": {
      ca: "Es conserva «{name}», perquè està connectat a {names}.",
      es: "Se conserva «{name}», porque está conectado a {names}.",
    },
    "build-media-left": {
      ca: "Els suports de l'instal·lador es queden al servidor. {reason}",
      es: "Los medios del instalador se quedan en el servidor. {reason}",
    },
    "build-task": { ca: "Construcció de «{name}»", es: "Construcción de «{name}»" },
    "build-task-done": { ca: "«{name}» ja està a punt.", es: "«{name}» ya está listo." },
  },
};
