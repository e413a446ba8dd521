import type { Translations } from "../../main/backend/contract";

export const account: Translations<"account"> = {
  errors: {
    "not-signed-in": {
      ca: ["No has iniciat la sessió a {host}.", "Torna a iniciar la sessió."],
      es: ["No has iniciado sesión en {host}.", "Vuelve a iniciar sesión."],
    },
    "session-ended": {
      ca: [
        "La sessió a {host} s'ha acabat: el compte ha entrat des d'un altre lloc, o la sessió ha caducat.",
        "Torna a iniciar la sessió.",
      ],
      es: [
        "La sesión en {host} ha terminado: la cuenta ha entrado desde otro lugar, o la sesión ha caducado.",
        "Vuelve a iniciar sesión.",
      ],
    },
    "account-changed": {
      ca: [
        "Una altra persona ha iniciat la sessió a {host} en aquest ordinador.",
        "Comprova qui té la sessió iniciada i torna-ho a provar.",
      ],
      es: [
        "Otra persona ha iniciado sesión en {host} en este ordenador.",
        "Comprueba quién tiene la sesión iniciada e inténtalo de nuevo.",
      ],
    },
    "token-refused": {
      ca: ["{host} no accepta el testimoni.", "Torna a iniciar la sessió."],
      es: ["{host} no acepta el token.", "Vuelve a iniciar sesión."],
    },
    "token-invalid": {
      ca: [
        "El que conté {source} no és un testimoni d'IsardVDI.",
        "Torna'l a copiar sencer: té tres parts separades per punts.",
      ],
      es: [
        "Lo que contiene {source} no es un token de IsardVDI.",
        "Vuelve a copiarlo entero: tiene tres partes separadas por puntos.",
      ],
    },
    "api-key-refused": {
      ca: [
        "{host} no accepta la clau d'API: ha caducat, o una de més nova l'ha substituïda.",
        "Torna a iniciar la sessió.",
      ],
      es: [
        "{host} no acepta la clave de API: ha caducado, o una más nueva la ha sustituido.",
        "Vuelve a iniciar sesión.",
      ],
    },
    "api-key-needs-teacher": {
      ca: [
        "Només el professorat i l'administració poden tenir una clau d'API.",
        "Continua sense clau: tens la sessió iniciada de la manera habitual.",
      ],
      es: [
        "Solo el profesorado y la administración pueden tener una clave de API.",
        "Continúa sin clave: tienes la sesión iniciada de la forma habitual.",
      ],
    },
    "credentials-missing": {
      ca: ["Per iniciar la sessió a {host} calen un usuari i una contrasenya.", "Omple tots dos camps."],
      es: ["Para iniciar sesión en {host} hacen falta un usuario y una contraseña.", "Rellena los dos campos."],
    },
    "wrong-password": {
      ca: [
        "{host} no ha acceptat l'usuari o la contrasenya.",
        "Comprova'ls, i també la categoria, abans de tornar-ho a provar: massa errors bloquegen el compte.",
      ],
      es: [
        "{host} no ha aceptado el usuario o la contraseña.",
        "Compruébalos, y también la categoría, antes de intentarlo de nuevo: demasiados errores bloquean la cuenta.",
      ],
    },
    "sign-in-just-refused": {
      ca: [
        "Una altra ordre acaba de fallar en iniciar la sessió a {host}, i la contrasenya no s'ha tornat a enviar.",
        "Torna a iniciar la sessió.",
      ],
      es: [
        "Otra orden acaba de fallar al iniciar sesión en {host}, y la contraseña no se ha vuelto a enviar.",
        "Vuelve a iniciar sesión.",
      ],
    },
    "too-many-attempts": {
      ca: [
        "{host} ha bloquejat el compte després de massa contrasenyes incorrectes.",
        "Espera {minutes} min i torna-ho a provar.",
      ],
      es: [
        "{host} ha bloqueado la cuenta tras demasiadas contraseñas incorrectas.",
        "Espera {minutes} min e inténtalo de nuevo.",
      ],
    },
    "account-disabled": {
      ca: ["El teu compte a {host} està desactivat.", "Consulta-ho amb l'administració del centre."],
      es: ["Tu cuenta en {host} está desactivada.", "Consúltalo con la administración del centro."],
    },
    "account-disallowed": {
      ca: [
        "{host} no permet que aquest compte iniciï la sessió d'aquesta manera.",
        "Consulta-ho amb l'administració del centre.",
      ],
      es: [
        "{host} no permite que esta cuenta inicie sesión de esta forma.",
        "Consúltalo con la administración del centro.",
      ],
    },
    "sign-in-failed": {
      ca: [
        "{host} no ha pogut completar l'inici de sessió ({reason}).",
        "Torna-ho a provar. Si el web també falla, avisa l'administració del servidor.",
      ],
      es: [
        "{host} no ha podido completar el inicio de sesión ({reason}).",
        "Inténtalo de nuevo. Si la web también falla, avisa a la administración del servidor.",
      ],
    },
    "method-not-offered": {
      ca: [
        "{host} no ofereix l'accés «{method}» en aquesta categoria. Ofereix: {offered}.",
        "Tria una altra categoria o una altra manera d'entrar.",
      ],
      es: [
        "{host} no ofrece el acceso «{method}» en esta categoría. Ofrece: {offered}.",
        "Elige otra categoría u otra forma de entrar.",
      ],
    },
    "not-isardvdi": {
      ca: [
        "{host} respon amb una pàgina web, no com un servidor IsardVDI 16 o 17.",
        "Comprova l'adreça. Si aquesta xarxa té una pàgina d'accés, obre un navegador i passa-hi primer.",
      ],
      es: [
        "{host} responde con una página web, no como un servidor IsardVDI 16 o 17.",
        "Comprueba la dirección. Si esta red tiene una página de acceso, abre un navegador y pasa primero por ella.",
      ],
    },
    "address-invalid": {
      ca: [
        "«{address}» no és l'adreça d'un servidor.",
        "Escriu-la com al navegador, per exemple isard.escola.example.",
      ],
      es: [
        "«{address}» no es la dirección de un servidor.",
        "Escríbela como en el navegador, por ejemplo isard.escuela.example.",
      ],
    },
    "category-unknown": {
      ca: ["El servidor no té cap categoria «{name}». Mostra aquestes: {categories}.", "Tria'n una."],
      es: ["El servidor no tiene ninguna categoría «{name}». Muestra estas: {categories}.", "Elige una."],
    },
    "category-needed": {
      ca: ["El servidor ha de saber la teva categoria: {categories}.", "Tria'n una."],
      es: ["El servidor necesita saber tu categoría: {categories}.", "Elige una."],
    },
    "ca-file-invalid": {
      ca: [
        "{path} no conté cap certificat que es pugui llegir.",
        "Demana a l'administració el certificat de la CA, en PEM o DER.",
      ],
      es: [
        "{path} no contiene ningún certificado que se pueda leer.",
        "Pide a la administración el certificado de la CA, en PEM o DER.",
      ],
    },
    "fingerprint-invalid": {
      ca: ["Això no és una empremta SHA-256.", "Escriu-ne els 64 dígits hexadecimals, amb dos punts o sense."],
      es: ["Eso no es una huella SHA-256.", "Escribe sus 64 dígitos hexadecimales, con dos puntos o sin ellos."],
    },
    "profile-unknown": {
      ca: ["No hi ha cap perfil anomenat «{name}».", "Tria un altre servidor."],
      es: ["No hay ningún perfil llamado «{name}».", "Elige otro servidor."],
    },
    "profile-not-chosen": {
      ca: ["No hi ha cap perfil actual.", "Tria un servidor."],
      es: ["No hay ningún perfil actual.", "Elige un servidor."],
    },
    "profile-exists": {
      ca: ["Ja hi ha un perfil anomenat «{name}».", "Tria un altre nom."],
      es: ["Ya hay un perfil llamado «{name}».", "Elige otro nombre."],
    },
    "profile-name-invalid": {
      ca: [
        "«{name}» no pot ser el nom d'un perfil.",
        "Fes servir fins a 40 lletres de la a a la z i xifres, amb punts o guions entremig.",
      ],
      es: [
        "«{name}» no puede ser el nombre de un perfil.",
        "Usa hasta 40 letras de la a a la z y cifras, con puntos o guiones entre ellas.",
      ],
    },
    "profile-other-server": {
      ca: ["El perfil «{name}» és d'un altre servidor, {host}.", "Tria un altre nom, o elimina abans aquell perfil."],
      es: ["El perfil «{name}» es de otro servidor, {host}.", "Elige otro nombre, o elimina antes ese perfil."],
    },
    "step-register": {
      ca: ["El teu compte s'ha de registrar a {host}, amb un codi del professorat.", "Torna a iniciar la sessió."],
      es: ["Tu cuenta debe registrarse en {host}, con un código del profesorado.", "Vuelve a iniciar sesión."],
    },
    "code-refused": {
      ca: ["{host} no coneix aquest codi.", "Demana'l al professorat."],
      es: ["{host} no conoce ese código.", "Pídeselo al profesorado."],
    },
    "step-disclaimer": {
      ca: ["{host} només et deixa entrar si n'acceptes les condicions d'ús.", "Torna a iniciar la sessió."],
      es: ["{host} solo te deja entrar si aceptas sus condiciones de uso.", "Vuelve a iniciar sesión."],
    },
    "step-verify-email": {
      ca: [
        "El servidor vol que primer verifiquis l'adreça de correu.",
        "Fes-ho a {url} i després torna a iniciar la sessió aquí.",
      ],
      es: [
        "El servidor quiere que primero verifiques tu dirección de correo.",
        "Hazlo en {url} y después vuelve a iniciar sesión aquí.",
      ],
    },
    "step-reset-password": {
      ca: [
        "El servidor vol que primer canviïs la contrasenya.",
        "Fes-ho a {url} i després torna a iniciar la sessió aquí.",
      ],
      es: [
        "El servidor quiere que primero cambies la contraseña.",
        "Hazlo en {url} y después vuelve a iniciar sesión aquí.",
      ],
    },
    "step-migrate": {
      ca: ["El servidor vol que primer migris el compte.", "Fes-ho a {url} i després torna a iniciar la sessió aquí."],
      es: [
        "El servidor quiere que primero migres la cuenta.",
        "Hazlo en {url} y después vuelve a iniciar sesión aquí.",
      ],
    },
    "step-unknown": {
      ca: [
        "El servidor demana un pas que l'Isard no coneix: {step}.",
        "Fes-ho a {url} i després torna a iniciar la sessió aquí.",
      ],
      es: [
        "El servidor pide un paso que Isard no conoce: {step}.",
        "Hazlo en {url} y después vuelve a iniciar sesión aquí.",
      ],
    },
    "entra-wrong-password": {
      ca: [
        "Microsoft no ha acceptat l'usuari o la contrasenya ({code}).",
        "Comprova'ls abans de tornar-ho a provar: massa errors bloquegen el compte.",
      ],
      es: [
        "Microsoft no ha aceptado el usuario o la contraseña ({code}).",
        "Compruébalos antes de intentarlo de nuevo: demasiados errores bloquean la cuenta.",
      ],
    },
    "entra-no-account": {
      ca: ["Microsoft no coneix cap compte amb aquest nom ({code}).", "Comprova el nom d'usuari."],
      es: ["Microsoft no conoce ninguna cuenta con ese nombre ({code}).", "Comprueba el nombre de usuario."],
    },
    "entra-locked": {
      ca: ["Microsoft ha bloquejat el compte ({code}).", "Espera una estona o demana al centre que el desbloquegi."],
      es: ["Microsoft ha bloqueado la cuenta ({code}).", "Espera un rato o pide al centro que la desbloquee."],
    },
    "entra-disabled": {
      ca: ["El compte de Microsoft està desactivat ({code}).", "Consulta-ho amb l'administració del centre."],
      es: ["La cuenta de Microsoft está desactivada ({code}).", "Consúltalo con la administración del centro."],
    },
    "entra-not-assigned": {
      ca: ["El compte de Microsoft no té assignat l'IsardVDI ({code}).", "Consulta-ho amb l'administració del centre."],
      es: [
        "La cuenta de Microsoft no tiene asignado IsardVDI ({code}).",
        "Consúltalo con la administración del centro.",
      ],
    },
    "entra-password-expired": {
      ca: ["La contrasenya ha caducat i s'ha de canviar ({code}).", "Inicia la sessió amb la finestra del navegador."],
      es: ["La contraseña ha caducado y hay que cambiarla ({code}).", "Inicia sesión con la ventana del navegador."],
    },
    "entra-mfa": {
      ca: [
        "Microsoft demana l'autenticació multifactor, MFA ({code}).",
        "Inicia la sessió amb la finestra del navegador.",
      ],
      es: ["Microsoft pide la autenticación multifactor, MFA ({code}).", "Inicia sesión con la ventana del navegador."],
    },
    "entra-mfa-enrol": {
      ca: [
        "Microsoft et demana que configuris l'autenticació multifactor, MFA ({code}).",
        "Inicia la sessió amb la finestra del navegador.",
      ],
      es: [
        "Microsoft te pide que configures la autenticación multifactor, MFA ({code}).",
        "Inicia sesión con la ventana del navegador.",
      ],
    },
    "entra-consent": {
      ca: ["Microsoft et demana el consentiment ({code}).", "Inicia la sessió amb la finestra del navegador."],
      es: ["Microsoft te pide el consentimiento ({code}).", "Inicia sesión con la ventana del navegador."],
    },
    "entra-conditional-access": {
      ca: [
        "Una política d'accés condicional bloqueja aquest inici de sessió ({code}).",
        "Inicia la sessió amb la finestra del navegador.",
      ],
      es: [
        "Una directiva de acceso condicional bloquea este inicio de sesión ({code}).",
        "Inicia sesión con la ventana del navegador.",
      ],
    },
    "entra-unknown-page": {
      ca: [
        "Microsoft mostra una pàgina que l'Isard no coneix ({code}).",
        "Inicia la sessió amb la finestra del navegador.",
      ],
      es: ["Microsoft muestra una página que Isard no conoce ({code}).", "Inicia sesión con la ventana del navegador."],
    },
    "provider-needs-browser": {
      ca: [
        "{host} mostra una pàgina d'accés que necessita un navegador.",
        "Inicia la sessió amb la finestra del navegador.",
      ],
      es: [
        "{host} muestra una página de acceso que necesita un navegador.",
        "Inicia sesión con la ventana del navegador.",
      ],
    },
    "password-withheld": {
      ca: [
        "L'inici de sessió porta a {host}, que no és de Microsoft, i la contrasenya no s'ha enviat.",
        "Inicia la sessió amb la finestra del navegador.",
      ],
      es: [
        "El inicio de sesión lleva a {host}, que no es de Microsoft, y la contraseña no se ha enviado.",
        "Inicia sesión con la ventana del navegador.",
      ],
    },
    "no-browser": {
      ca: [
        "Per entrar així cal l'Edge, el Chrome, el Chromium o l'aplicació Isard, i una pantalla on mostrar-ho.",
        "Inicia la sessió a {url} amb qualsevol navegador, copia la galeta «isardvdi_session» i passa-la a `isard login --token-stdin`.",
      ],
      es: [
        "Para entrar así hace falta Edge, Chrome, Chromium o la aplicación Isard, y una pantalla donde mostrarlo.",
        "Inicia sesión en {url} con cualquier navegador, copia la cookie «isardvdi_session» y pásala a `isard login --token-stdin`.",
      ],
    },
    "browser-failed": {
      ca: [
        "No s'ha pogut fer servir el navegador per iniciar la sessió ({reason}).",
        "Indica un altre Edge, Chrome o Chromium a ISARD_BROWSER, o fes servir `isard login --token-stdin`.",
      ],
      es: [
        "No se ha podido usar el navegador para iniciar sesión ({reason}).",
        "Indica otro Edge, Chrome o Chromium en ISARD_BROWSER, o usa `isard login --token-stdin`.",
      ],
    },
    "browser-closed": {
      ca: ["La finestra d'accés s'ha tancat abans d'iniciar la sessió.", "Torna a començar quan vulguis."],
      es: ["La ventana de acceso se ha cerrado antes de iniciar sesión.", "Vuelve a empezar cuando quieras."],
    },
    "browser-timeout": {
      ca: [
        "Ningú no ha iniciat la sessió en {minutes} minuts, i la finestra s'ha tancat.",
        "Torna a començar quan vulguis.",
      ],
      es: [
        "Nadie ha iniciado sesión en {minutes} minutos, y la ventana se ha cerrado.",
        "Vuelve a empezar cuando quieras.",
      ],
    },
  },
  phrases: {
    "signing-in": { ca: "S'està iniciant la sessió a {host}", es: "Iniciando sesión en {host}" },
    "signing-in-again": {
      ca: "La sessió a {host} s'ha acabat. S'està tornant a iniciar.",
      es: "La sesión en {host} ha terminado. Iniciándola de nuevo.",
    },
    "waiting-for-browser": {
      ca: "Inicia la sessió a la finestra que s'ha obert",
      es: "Inicia sesión en la ventana que se ha abierto",
    },
    "one-session-notice": {
      ca: "El servidor només manté una sessió per usuari: entrar aquí tanca la del web, i a l'inrevés.",
      es: "El servidor solo mantiene una sesión por usuario: entrar aquí cierra la de la web, y al revés.",
    },
    "ask-method": { ca: "Com inicies la sessió a {host}?", es: "¿Cómo inicias sesión en {host}?" },
    "method-form": {
      ca: "Amb un usuari i una contrasenya d'aquest servidor",
      es: "Con un usuario y una contraseña de este servidor",
    },
    "method-saml": {
      ca: "Amb el compte Microsoft del centre, escrit aquí",
      es: "Con la cuenta Microsoft del centro, escrita aquí",
    },
    "method-browser": {
      ca: "En una finestra del navegador (funciona amb MFA)",
      es: "En una ventana del navegador (funciona con MFA)",
    },
    "ask-category": { ca: "Quina categoria o centre?", es: "¿Qué categoría o centro?" },
    "ask-username": { ca: "Usuari a {host}", es: "Usuario en {host}" },
    "ask-password": { ca: "Contrasenya de {username}", es: "Contraseña de {username}" },
    "ask-token": { ca: "Testimoni", es: "Token" },
    "gencat-domain-hint": {
      ca: "N'hi ha prou amb el nom curt: {domain} s'afegeix sol.",
      es: "Basta con el nombre corto: {domain} se añade solo.",
    },
    "browser-reason": { ca: "{reason}", es: "{reason}" },
    "ask-browser": {
      ca: "Vols continuar en una finestra del navegador?",
      es: "¿Quieres continuar en una ventana del navegador?",
    },
    "ask-code": {
      ca: "El teu compte encara no està registrat a {host}. Codi de registre",
      es: "Tu cuenta aún no está registrada en {host}. Código de registro",
    },
    "ask-code-again": {
      ca: "{host} no coneix aquest codi. Codi de registre",
      es: "{host} no conoce ese código. Código de registro",
    },
    "disclaimer-paragraph": { ca: "{text}", es: "{text}" },
    "ask-disclaimer": {
      ca: "Acceptes les condicions d'ús de {host}?",
      es: "¿Aceptas las condiciones de uso de {host}?",
    },
    "trust-unknown": {
      ca: "Cap autoritat de confiança d'aquest ordinador avala el certificat de {host}.",
      es: "Ninguna autoridad de confianza de este ordenador avala el certificado de {host}.",
    },
    "trust-changed": {
      ca: "El certificat de {host} no és el que vas confirmar. Algú podria estar escoltant.",
      es: "El certificado de {host} no es el que confirmaste. Alguien podría estar escuchando.",
    },
    "trust-fingerprint": { ca: "Empremta SHA-256: {fingerprint}", es: "Huella SHA-256: {fingerprint}" },
    "trust-advice": {
      ca: "Confia-hi només si l'administració del servidor et dona la mateixa empremta.",
      es: "Confía en él solo si la administración del servidor te da la misma huella.",
    },
    "trust-question": { ca: "Vols confiar en aquest certificat?", es: "¿Quieres confiar en este certificado?" },
    "api-key-benefit": {
      ca: "Amb una clau d'API, l'Isard i el web ja no es tanquen la sessió l'un a l'altre.",
      es: "Con una clave de API, Isard y la web ya no se cierran la sesión entre sí.",
    },
    "api-key-warning": {
      ca: "El servidor només guarda una clau per usuari: la que facis servir en un altre lloc pot deixar de funcionar.",
      es: "El servidor solo guarda una clave por usuario: la que uses en otro lugar puede dejar de funcionar.",
    },
    "ask-api-key": { ca: "Vols crear una clau d'API?", es: "¿Quieres crear una clave de API?" },
    "ask-withdraw-key": {
      ca: "Vols retirar també la clau SSH d'aquest ordinador dels teus escriptoris de {host}?",
      es: "¿Quieres retirar también la clave SSH de este ordenador de tus escritorios de {host}?",
    },
    "withdraw-key-advice": {
      ca: "Si l'ordinador és compartit, qui el faci servir després podria entrar als teus escriptoris amb la seva clau SSH.",
      es: "Si el ordenador es compartido, quien lo use después podría entrar en tus escritorios con su clave SSH.",
    },
    "ssh-key-left": {
      ca: "La clau SSH d'aquest ordinador continua als teus escriptoris. En un ordinador compartit, inicia la sessió i executa `isard logout --withdraw-key`.",
      es: "La clave SSH de este ordenador sigue en tus escritorios. En un ordenador compartido, inicia sesión y ejecuta `isard logout --withdraw-key`.",
    },
    "withdraw-key-failed": {
      ca: "Pot ser que la clau SSH d'aquest ordinador encara sigui als teus escriptoris. {reason}",
      es: "Puede que la clave SSH de este ordenador siga en tus escritorios. {reason}",
    },
    "sign-out-not-revoked": {
      ca: "Aquest ordinador t'ha oblidat, però no s'ha pogut avisar {host}, i la sessió durarà fins que caduqui. {reason}",
      es: "Este ordenador te ha olvidado, pero no se ha podido avisar a {host}, y la sesión durará hasta que caduque. {reason}",
    },
    "api-key-forgotten": {
      ca: "Aquest ordinador ha oblidat la clau d'API. A {host} serà vàlida fins que caduqui.",
      es: "Este ordenador ha olvidado la clave de API. En {host} será válida hasta que caduque.",
    },
    "ask-remove-profile": {
      ca: "Vols tancar la sessió a {host} i eliminar el perfil «{name}»?",
      es: "¿Quieres cerrar la sesión en {host} y eliminar el perfil «{name}»?",
    },
  },
};
