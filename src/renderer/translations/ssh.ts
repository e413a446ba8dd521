import type { Translations } from "../../main/backend/contract";

const TRY_LATER = {
  ca: "Torna-ho a provar d'aquí a un moment. Si continua, avisa l'administrador del servidor.",
  es: "Vuelve a intentarlo en un momento. Si continúa, avisa al administrador del servidor.",
};
const EDIT_CREDENTIALS = {
  ca: "Atura l'escriptori, tria Edita i escriu l'usuari i la contrasenya que té realment el sistema convidat.",
  es: "Detén el escritorio, elige Editar y escribe el usuario y la contraseña que tiene realmente el sistema invitado.",
};

export const ssh: Translations<"ssh"> = {
  errors: {
    "ssh-key-unreadable": {
      ca: [
        "{path} no és una clau SSH que l'Isard pugui llegir.",
        "Carrega-la a ssh-agent, o mou-la perquè l'Isard en creï una de nova.",
      ],
      es: [
        "{path} no es una clave SSH que Isard pueda leer.",
        "Cárgala en ssh-agent, o muévela para que Isard cree una nueva.",
      ],
    },
    "ssh-key-locked": {
      ca: ["La clau {path} té una frase de pas i ara no es pot demanar.", "Carrega la clau a l'agent amb ssh-add."],
      es: [
        "La clave {path} tiene una frase de paso y ahora no se puede pedir.",
        "Carga la clave en el agente con ssh-add.",
      ],
    },
    "ssh-key-not-in-agent": {
      ca: [
        "{path} és una clau pública i cap agent SSH no en té la part privada.",
        "Carrega la clau privada amb ssh-add.",
      ],
      es: [
        "{path} es una clave pública y ningún agente SSH tiene su parte privada.",
        "Carga la clave privada con ssh-add.",
      ],
    },
    "ssh-passphrase-wrong": {
      ca: [
        "La frase de pas no obre {path}.",
        "Torna-ho a provar. És la frase de pas de la clau, no la contrasenya del compte.",
      ],
      es: [
        "La frase de paso no abre {path}.",
        "Vuelve a intentarlo. Es la frase de paso de la clave, no la contraseña de la cuenta.",
      ],
    },
    "ssh-agent-refused": {
      ca: [
        "L'agent SSH no ha signat amb la teva clau.",
        "Desbloqueja l'agent, o aprova'n la petició, i torna-ho a provar.",
      ],
      es: [
        "El agente SSH no ha firmado con tu clave.",
        "Desbloquea el agente, o aprueba su petición, y vuelve a intentarlo.",
      ],
    },
    "ssh-no-profile-key": {
      ca: [
        "Aquest servidor (IsardVDI 16) no té clau SSH al perfil.",
        "No cal fer res: l'Isard afegeix la teva clau a cada escriptori en la primera connexió.",
      ],
      es: [
        "Este servidor (IsardVDI 16) no tiene clave SSH en el perfil.",
        "No hace falta nada: Isard añade tu clave a cada escritorio en la primera conexión.",
      ],
    },
    "ssh-host-key-changed": {
      ca: [
        "El bastió de {host} mostra una clau ({offered}) diferent de l'anterior ({known}). No se li ha enviat res.",
        "Algú podria estar interceptant la connexió. Si l'administrador confirma la clau nova, oblida l'antiga a Configuració.",
      ],
      es: [
        "El bastión de {host} muestra una clave ({offered}) distinta de la anterior ({known}). No se le ha enviado nada.",
        "Alguien podría estar interceptando la conexión. Si el administrador confirma la clave nueva, olvida la antigua en Ajustes.",
      ],
    },
    "ssh-bastion-silent": {
      ca: [
        "Res no respon per SSH a {host}, port {port}.",
        "Pregunta a l'administrador si el bastió està en marxa i si aquesta xarxa deixa passar SSH per aquest port.",
      ],
      es: [
        "Nada responde por SSH en {host}, puerto {port}.",
        "Pregunta al administrador si el bastión está en marcha y si esta red deja pasar SSH por ese puerto.",
      ],
    },
    "ssh-bastion-address-invalid": {
      ca: [
        "El servidor anomena el seu bastió «{host}», que no és un nom d'amfitrió.",
        "Demana a l'administrador que corregeixi el domini del bastió.",
      ],
      es: [
        "El servidor llama a su bastión «{host}», que no es un nombre de equipo.",
        "Pide al administrador que corrija el dominio del bastión.",
      ],
    },
    "ssh-bastion-unavailable": {
      ca: ["El bastió no arriba a la base de dades del servidor.", TRY_LATER.ca],
      es: ["El bastión no llega a la base de datos del servidor.", TRY_LATER.es],
    },
    "ssh-target-malformed": {
      ca: [
        "L'entrada de «{name}» al bastió té un identificador que el bastió no accepta.",
        "Demana a l'administrador que esborri l'entrada d'aquest escriptori al bastió.",
      ],
      es: [
        "La entrada de «{name}» en el bastión tiene un identificador que el bastión no acepta.",
        "Pide al administrador que borre la entrada de ese escritorio en el bastión.",
      ],
    },
    "ssh-target-unknown": {
      ca: [
        "El bastió no té cap entrada per a «{name}».",
        "Torna-ho a provar. Si continua, pregunta a l'administrador si encara pots fer servir el bastió.",
      ],
      es: [
        "El bastión no tiene ninguna entrada para «{name}».",
        "Vuelve a intentarlo. Si continúa, pregunta al administrador si aún puedes usar el bastión.",
      ],
    },
    "ssh-not-enabled": {
      ca: [
        "L'SSH està desactivat per a «{name}», tot i que l'Isard l'ha activat.",
        "Si l'escriptori és d'una classe, demana al docent que hi permeti l'SSH.",
      ],
      es: [
        "SSH está desactivado para «{name}», aunque Isard lo ha activado.",
        "Si el escritorio es de una clase, pide al docente que permita SSH en ella.",
      ],
    },
    "ssh-key-refused": {
      ca: [
        "El bastió no accepta la teva clau per a «{name}».",
        "Torna-ho a provar. Si continua, fes servir una clau Ed25519 i revisa les claus de l'escriptori al web.",
      ],
      es: [
        "El bastión no acepta tu clave para «{name}».",
        "Vuelve a intentarlo. Si continúa, usa una clave Ed25519 y revisa las claves del escritorio en la web.",
      ],
    },
    "ssh-desktop-gone": {
      ca: ["El bastió no troba «{name}».", "Comprova que no s'hagi esborrat."],
      es: ["El bastión no encuentra «{name}».", "Comprueba que no se haya borrado."],
    },
    "ssh-desktop-not-running": {
      ca: ["«{name}» no està en marxa.", "Engega'l i torna-ho a provar."],
      es: ["«{name}» no está en marcha.", "Inícialo y vuelve a intentarlo."],
    },
    "ssh-no-credentials": {
      ca: [
        "El servidor no té l'usuari i la contrasenya de «{name}», i el bastió no hi pot entrar.",
        EDIT_CREDENTIALS.ca,
      ],
      es: [
        "El servidor no tiene el usuario y la contraseña de «{name}», y el bastión no puede entrar.",
        EDIT_CREDENTIALS.es,
      ],
    },
    "ssh-no-address": {
      ca: [
        "El bastió no coneix cap adreça de «{name}».",
        "Espera que acabi d'arrencar. Si continua, comprova que la targeta de xarxa WireGuard faci servir DHCP.",
      ],
      es: [
        "El bastión no conoce ninguna dirección de «{name}».",
        "Espera a que termine de arrancar. Si continúa, comprueba que la tarjeta de red WireGuard use DHCP.",
      ],
    },
    "ssh-no-network": {
      ca: [
        "A «{name}» li falta la xarxa WireGuard, per on el bastió arriba als escriptoris.",
        "Afegeix la xarxa «wireguard» a l'escriptori. Si no hi surt, demana a l'administrador que te la permeti.",
      ],
      es: [
        "A «{name}» le falta la red WireGuard, por la que el bastión llega a los escritorios.",
        "Añade la red «wireguard» al escritorio. Si no aparece, pide al administrador que te la permita.",
      ],
    },
    "ssh-refused": {
      ca: ["El bastió ha rebutjat la connexió a «{name}»: {reason}", TRY_LATER.ca],
      es: ["El bastión ha rechazado la conexión a «{name}»: {reason}", TRY_LATER.es],
    },
    "ssh-password-refused": {
      ca: ["«{name}» ha rebutjat l'usuari i la contrasenya que en té el servidor.", EDIT_CREDENTIALS.ca],
      es: ["«{name}» ha rechazado el usuario y la contraseña que guarda el servidor.", EDIT_CREDENTIALS.es],
    },
    "ssh-password-login-off": {
      ca: [
        "El servidor SSH de «{name}» no accepta contrasenyes, i el bastió no hi pot entrar de cap altra manera.",
        "Obre la pantalla de l'escriptori, posa «PasswordAuthentication yes» a la configuració de sshd i reinicia sshd.",
      ],
      es: [
        "El servidor SSH de «{name}» no acepta contraseñas, y el bastión no puede entrar de otra manera.",
        "Abre la pantalla del escritorio, pon «PasswordAuthentication yes» en la configuración de sshd y reinicia sshd.",
      ],
    },
    "ssh-guest-not-listening": {
      ca: [
        "«{name}» està en marxa, però no s'hi ha iniciat cap servidor SSH.",
        "Obre la pantalla de l'escriptori i instal·la-hi o inicia-hi openssh-server.",
      ],
      es: [
        "«{name}» está en marcha, pero no se ha iniciado en él ningún servidor SSH.",
        "Abre la pantalla del escritorio e instala o inicia allí openssh-server.",
      ],
    },
    "ssh-guest-unreachable": {
      ca: [
        "«{name}» està en marxa, però no respon al bastió.",
        "Obre la pantalla de l'escriptori i comprova que tingui xarxa i que el tallafoc deixi entrar l'SSH.",
      ],
      es: [
        "«{name}» está en marcha, pero no responde al bastión.",
        "Abre la pantalla del escritorio y comprueba que tenga red y que el cortafuegos deje entrar SSH.",
      ],
    },
    "ssh-guest-failed": {
      ca: [
        "El bastió no s'ha pogut connectar a «{name}»: {reason}",
        "Obre la pantalla de l'escriptori i revisa'n el servidor SSH.",
      ],
      es: [
        "El bastión no ha podido conectarse a «{name}»: {reason}",
        "Abre la pantalla del escritorio y revisa su servidor SSH.",
      ],
    },
    "ssh-request-refused": {
      ca: [
        "El servidor SSH de «{name}» ha rebutjat una petició ({what}).",
        "Revisa la configuració de sshd a l'escriptori.",
      ],
      es: [
        "El servidor SSH de «{name}» ha rechazado una petición ({what}).",
        "Revisa la configuración de sshd en el escritorio.",
      ],
    },
    "ssh-connection-lost": {
      ca: [
        "S'ha perdut la connexió amb «{name}».",
        "Comprova que l'escriptori continuï en marxa i torna a connectar-t'hi.",
      ],
      es: [
        "Se ha perdido la conexión con «{name}».",
        "Comprueba que el escritorio siga en marcha y vuelve a conectarte.",
      ],
    },
    "ssh-exit-unknown": {
      ca: [
        "L'ordre ha acabat a «{name}», però no n'ha arribat el codi de sortida.",
        "Comprova'n el resultat a l'escriptori.",
      ],
      es: [
        "La orden ha terminado en «{name}», pero no ha llegado su código de salida.",
        "Comprueba el resultado en el escritorio.",
      ],
    },
    "ssh-command-timeout": {
      ca: ["«{name}» no ha acabat l'ordre en {seconds} segons.", "Dona-li més temps."],
      es: ["«{name}» no ha terminado la orden en {seconds} segundos.", "Dale más tiempo."],
    },
    "ssh-credentials-empty": {
      ca: [
        "L'usuari i la contrasenya no poden ser buits.",
        "Escriu-los tots dos: el bastió els fa servir per entrar a l'escriptori.",
      ],
      es: [
        "El usuario y la contraseña no pueden estar vacíos.",
        "Escribe los dos: el bastión los usa para entrar en el escritorio.",
      ],
    },
    "ssh-credentials-fixed": {
      ca: [
        "Les credencials de «{name}» no es poden canviar, perquè és temporal o d'una classe.",
        "Demana al propietari de la plantilla o de la classe que les corregeixi.",
      ],
      es: [
        "Las credenciales de «{name}» no se pueden cambiar, porque es temporal o de una clase.",
        "Pide al propietario de la plantilla o de la clase que las corrija.",
      ],
    },
    "ssh-no-openssh": {
      ca: [
        "Cal el client OpenSSH, i ssh no és al PATH.",
        "Instal·la'l: a Windows és la característica opcional «Client OpenSSH»; a Linux, el paquet openssh-client.",
      ],
      es: [
        "Hace falta el cliente OpenSSH, y ssh no está en el PATH.",
        "Instálalo: en Windows es la característica opcional «Cliente OpenSSH»; en Linux, el paquete openssh-client.",
      ],
    },
    "ssh-no-vscode": {
      ca: [
        "No s'ha trobat el Visual Studio Code en aquest ordinador.",
        "Instal·la'l amb l'extensió «Remote - SSH» i posa l'ordre «code» al PATH.",
      ],
      es: [
        "No se ha encontrado Visual Studio Code en este ordenador.",
        "Instálalo con la extensión «Remote - SSH» y pon la orden «code» en el PATH.",
      ],
    },
    "ssh-hosts-outdated": {
      ca: [
        "Aquest amfitrió SSH ja no correspon a cap escriptori del servidor.",
        "Torna a obrir l'escriptori al VS Code des de l'Isard.",
      ],
      es: [
        "Este equipo SSH ya no corresponde a ningún escritorio del servidor.",
        "Vuelve a abrir el escritorio en VS Code desde Isard.",
      ],
    },
    "ssh-path-unwritable": {
      ca: [
        "L'OpenSSH no té manera d'escriure el camí {path}.",
        "Fes servir una carpeta sense cometes, barres inverses, salts de línia ni un dòlar davant d'una clau.",
      ],
      es: [
        "OpenSSH no tiene forma de escribir la ruta {path}.",
        "Usa una carpeta sin comillas, barras inversas, saltos de línea ni un dólar delante de una llave.",
      ],
    },
    "ssh-config-utf16": {
      ca: ["{path} està desat en UTF-16 i no s'ha tocat.", "Desa'l en UTF-8 i torna-ho a provar."],
      es: ["{path} está guardado en UTF-16 y no se ha tocado.", "Guárdalo en UTF-8 y vuelve a intentarlo."],
    },
    "ssh-port-taken": {
      ca: ["El port {port} d'aquest ordinador està ocupat.", "Tria un altre port local o deixa'l buit."],
      es: ["El puerto {port} de este ordenador está ocupado.", "Elige otro puerto local o déjalo vacío."],
    },
    "ssh-port-denied": {
      ca: ["L'Isard no pot escoltar al port {port} de {address} ({reason}).", "Tria un port local superior a 1023."],
      es: [
        "Isard no puede escuchar en el puerto {port} de {address} ({reason}).",
        "Elige un puerto local superior a 1023.",
      ],
    },
    "ssh-file-denied": {
      ca: [
        "L'usuari de l'escriptori no té permís per fer servir {path}.",
        "Revisa'n els permisos o tria un lloc dins la carpeta personal.",
      ],
      es: [
        "El usuario del escritorio no tiene permiso para usar {path}.",
        "Revisa sus permisos o elige un lugar dentro de la carpeta personal.",
      ],
    },
    "ssh-file-failed": {
      ca: [
        "L'escriptori no pot fer servir {path} ({reason}).",
        "Comprova que el disc no sigui ple i que res més no tingui aquest nom.",
      ],
      es: [
        "El escritorio no puede usar {path} ({reason}).",
        "Comprueba que el disco no esté lleno y que nada más tenga ese nombre.",
      ],
    },
    "ssh-file-changed": {
      ca: ["{path} s'ha escurçat mentre es copiava.", "Torna'l a copiar quan res no hi escrigui."],
      es: ["{path} se ha acortado mientras se copiaba.", "Vuelve a copiarlo cuando nada escriba en él."],
    },
    "ssh-needs-recursive": {
      ca: ["{path} és una carpeta.", "Copia-la amb tot el seu contingut."],
      es: ["{path} es una carpeta.", "Cópiala con todo su contenido."],
    },
    "ssh-same-target": {
      ca: [
        "{first} i {second} es copiarien al mateix fitxer, i per això no s'ha copiat res.",
        "Copia'ls a carpetes diferents, o canvia el nom d'un dels dos.",
      ],
      es: [
        "{first} y {second} se copiarían al mismo archivo, así que no se ha copiado nada.",
        "Cópialos a carpetas distintas, o cambia el nombre de uno.",
      ],
    },
    "ssh-not-a-file": {
      ca: ["{path} no és ni un fitxer ni una carpeta.", "Tria un fitxer normal."],
      es: ["{path} no es ni un archivo ni una carpeta.", "Elige un archivo normal."],
    },
    "ssh-not-a-folder": {
      ca: ["{path} és un fitxer, i cal una carpeta.", "Tria una altra destinació."],
      es: ["{path} es un archivo, y hace falta una carpeta.", "Elige otro destino."],
    },
    "ssh-link-in-the-way": {
      ca: [
        "{path} és un enllaç, i la còpia el seguiria fora de la destinació.",
        "Treu l'enllaç o tria una altra destinació.",
      ],
      es: ["{path} es un enlace, y la copia lo seguiría fuera del destino.", "Quita el enlace o elige otro destino."],
    },
    "ssh-name-unsafe": {
      ca: [
        "S'han omès noms que la destinació no admet ({count}), com ara {path}.",
        "Canvia'ls el nom i torna a copiar.",
      ],
      es: [
        "Se han omitido nombres que el destino no admite ({count}), como {path}.",
        "Cámbiales el nombre y vuelve a copiar.",
      ],
    },
    "ssh-too-many-files": {
      ca: ["Hi ha més de {limit} fitxers per copiar.", "Copia'ls per parts o en un sol arxiu."],
      es: ["Hay más de {limit} archivos que copiar.", "Cópialos por partes o en un solo archivo comprimido."],
    },
    "ssh-transfer-over": {
      ca: ["Aquesta transferència ja no està oberta.", "Torna-la a començar."],
      es: ["Esta transferencia ya no está abierta.", "Vuelve a empezarla."],
    },
  },
  phrases: {
    "ssh-key-generated": { ca: "S'ha creat una clau SSH nova: {path}", es: "Se ha creado una clave SSH nueva: {path}" },
    "ssh-host-key-learnt": {
      ca: "Primera connexió al bastió de {host}. La seva clau és {fingerprint}.",
      es: "Primera conexión al bastión de {host}. Su clave es {fingerprint}.",
    },
    "ssh-passphrase": { ca: "Frase de pas de {path}", es: "Frase de paso de {path}" },
    "ssh-passphrase-again": { ca: "No era aquesta. Frase de pas de {path}", es: "No era esa. Frase de paso de {path}" },
    "ssh-connecting": { ca: "Connectant amb «{name}»", es: "Conectando con «{name}»" },
    "ssh-waiting-for-guest": {
      ca: "Esperant el servidor SSH de «{name}»",
      es: "Esperando al servidor SSH de «{name}»",
    },
    "ssh-waiting-for-bastion": {
      ca: "Esperant que el bastió vegi el canvi",
      es: "Esperando a que el bastión vea el cambio",
    },
    "ssh-credentials-question": {
      ca: "El sistema de «{name}» té aquest compte?",
      es: "¿El sistema de «{name}» tiene esta cuenta?",
    },
    "ssh-guest-user": { ca: "usuari: {username}", es: "usuario: {username}" },
    "ssh-guest-password": { ca: "contrasenya: {masked}", es: "contraseña: {masked}" },
    "ssh-credentials-restart": {
      ca: "«{name}» es reiniciarà per canviar de credencials. Cancel·la per deixar-lo com està.",
      es: "«{name}» se reiniciará para cambiar de credenciales. Cancela para dejarlo como está.",
    },
    "ssh-ask-guest-user": { ca: "Usuari de l'escriptori", es: "Usuario del escritorio" },
    "ssh-ask-guest-password": {
      ca: "Contrasenya de {username} a l'escriptori",
      es: "Contraseña de {username} en el escritorio",
    },
    "ssh-saving-credentials": {
      ca: "Desant les credencials de «{name}»",
      es: "Guardando las credenciales de «{name}»",
    },
    "ssh-uploading": { ca: "Copiant a «{name}»", es: "Copiando a «{name}»" },
    "ssh-downloading": { ca: "Copiant des de «{name}»", es: "Copiando desde «{name}»" },
    "ssh-downloaded": { ca: "S'ha desat com a {path}", es: "Se ha guardado como {path}" },
    "ssh-skipped": {
      ca: "S'han omès enllaços a carpetes i fitxers especials ({count}), com ara {path}.",
      es: "Se han omitido enlaces a carpetas y archivos especiales ({count}), como {path}.",
    },
    "ssh-port-silent": {
      ca: "El port {port} de «{name}» s'ha tancat sense respondre. Hi escolta algun programa?",
      es: "El puerto {port} de «{name}» se ha cerrado sin responder. ¿Escucha ahí algún programa?",
    },
    "ssh-forward-lost": {
      ca: "S'ha perdut la connexió amb «{name}» i el seu port {port} ja no es redirigeix.",
      es: "Se ha perdido la conexión con «{name}» y su puerto {port} ya no se redirige.",
    },
    "ssh-opening-editor": { ca: "Obrint «{name}» al VS Code", es: "Abriendo «{name}» en VS Code" },
    "ssh-include-question": {
      ca: "Vols afegir els teus escriptoris a la configuració SSH?",
      es: "¿Quieres añadir tus escritorios a la configuración de SSH?",
    },
    "ssh-include-notice": {
      ca: "S'afegeix una línia Include a {path}, per on el VS Code troba els escriptoris.",
      es: "Se añade una línea Include a {path}, por donde VS Code encuentra los escritorios.",
    },
    "ssh-replace-profile-key": {
      ca: "El teu perfil té una altra clau SSH ({fingerprint}). Vols substituir-la per la d'aquest ordinador?",
      es: "Tu perfil tiene otra clave SSH ({fingerprint}). ¿Quieres sustituirla por la de este ordenador?",
    },
    "ssh-replace-profile-key-detail": {
      ca: "El servidor desa una sola clau per usuari. Els escriptoris que tenen l'antiga la conserven.",
      es: "El servidor guarda una sola clave por usuario. Los escritorios que tienen la antigua la conservan.",
    },
  },
};
