import type { Catalog } from "../catalog";

const SIGN_IN = { kind: "signed-out", next: "Run `isard login`.", nextInApp: "Sign in again." } as const;
const USE_BROWSER = {
  kind: "signed-out",
  next: "Run `isard login --browser`.",
  nextInApp: "Sign in with the browser window.",
} as const;
const ON_THE_WEB = { kind: "signed-out", next: "Do that at {url}, then sign in here again." } as const;
const ASK_SCHOOL = { kind: "signed-out", next: "Ask your school's administrator." } as const;

export const account = {
  errors: {
    "not-signed-in": {
      ...SIGN_IN,
      cause: "You are not signed in to {host}.",
      next: "Run `isard login`, with `--url ADDRESS` for another server.",
    },
    "session-ended": {
      ...SIGN_IN,
      cause: "Your session on {host} has ended: the account signed in elsewhere, or the session ran out.",
    },
    "account-changed": {
      cause: "Someone else has signed in to {host} on this computer.",
      next: "Check who is signed in, then try again.",
    },
    "token-refused": { ...SIGN_IN, cause: "{host} does not accept the token." },
    "token-invalid": {
      kind: "signed-out",
      cause: "What {source} holds is not an IsardVDI token.",
      next: "Copy it again, whole: it has three parts with dots between them.",
    },
    "api-key-refused": {
      ...SIGN_IN,
      cause: "{host} does not accept the API key: it has expired, or a newer one has replaced it.",
      next: "Set ISARD_TOKEN to the current key, or unset it and run `isard login`.",
    },
    "api-key-needs-teacher": {
      cause: "Only teachers and administrators can have an API key.",
      next: "Carry on without one: you are signed in the usual way.",
    },
    "credentials-missing": {
      kind: "signed-out",
      cause: "Signing in to {host} needs a user name and a password.",
      next: "Set ISARD_USERNAME and ISARD_PASSWORD (GENCAT_USERNAME and GENCAT_PASSWORD for a school's Microsoft account), or run `isard login` in a terminal.",
      nextInApp: "Fill in both.",
    },
    "wrong-password": {
      kind: "signed-out",
      cause: "{host} did not accept the user name or password.",
      next: "Check both, and the category, before you try again: repeated failures lock the account.",
    },
    "sign-in-just-refused": {
      ...SIGN_IN,
      cause: "Another command has just failed to sign in to {host}, so the password was not sent again.",
    },
    "too-many-attempts": {
      kind: "signed-out",
      cause: "{host} has locked the account after too many wrong passwords.",
      next: "Wait {minutes} min, then try again.",
    },
    "account-disabled": { ...ASK_SCHOOL, cause: "Your account on {host} is disabled." },
    "account-disallowed": { ...ASK_SCHOOL, cause: "{host} does not let this account sign in that way." },
    "sign-in-failed": {
      cause: "{host} could not complete the sign-in ({reason}).",
      next: "Try again. If its web page fails too, tell the server's administrator.",
    },
    "method-not-offered": {
      kind: "signed-out",
      cause: '{host} does not offer "{method}" sign-in in this category. It offers: {offered}.',
      next: 'Check --category. "form" takes ISARD_USERNAME, "saml" takes GENCAT_USERNAME, and --browser works with any.',
      nextInApp: "Choose another category, or another way to sign in.",
    },
    "not-isardvdi": {
      cause: "{host} answers with a web page, not as an IsardVDI 16 or 17 server.",
      next: "Check the address. If this network has a sign-in page, open a browser and go through it first.",
    },
    "address-invalid": {
      kind: "usage",
      cause: '"{address}" is not a server address.',
      next: "Write it as in your browser, such as isard.school.example.",
    },
    "category-unknown": {
      cause: 'The server has no category "{name}". It lists: {categories}.',
      next: "Name one of them with --category.",
      nextInApp: "Choose one of them.",
    },
    "category-needed": {
      kind: "usage",
      cause: "The server needs to know your category: {categories}.",
      next: "Name one with `isard login --category NAME`, or set ISARD_CATEGORY.",
      nextInApp: "Choose one of them.",
    },
    "ca-file-invalid": {
      cause: "{path} holds no certificate that can be read.",
      next: "Ask your administrator for the CA certificate, as PEM or DER.",
    },
    "fingerprint-invalid": {
      kind: "usage",
      cause: "That is not a SHA-256 fingerprint.",
      next: "Give its 64 hexadecimal digits, with or without colons.",
    },
    "profile-unknown": {
      kind: "usage",
      cause: 'There is no profile named "{name}".',
      next: "See `isard profile list`, or add it with `isard profile add`.",
      nextInApp: "Choose another server.",
    },
    "profile-not-chosen": {
      kind: "usage",
      cause: "No profile is the current one.",
      next: "Choose one with `isard profile use NAME`, or run `isard login --url ADDRESS`.",
      nextInApp: "Choose a server.",
    },
    "profile-exists": { cause: 'There is already a profile named "{name}".', next: "Choose another name." },
    "profile-name-invalid": {
      kind: "usage",
      cause: '"{name}" cannot be the name of a profile.',
      next: "Use up to 40 letters from a to z and digits, with dots, dashes or underscores between them.",
    },
    "profile-other-server": {
      kind: "usage",
      cause: 'The profile "{name}" is for another server, {host}.',
      next: "Choose another name, or remove that profile first.",
    },
    "step-register": {
      ...SIGN_IN,
      cause: "Your account must be registered on {host}, with a code from your teacher.",
      next: "Run `isard login` in a terminal, and type the code.",
    },
    "code-refused": { kind: "signed-out", cause: "{host} does not know that code.", next: "Ask your teacher for it." },
    "step-disclaimer": {
      ...SIGN_IN,
      cause: "{host} lets you in only once you accept its terms of use.",
      next: "Run `isard login` in a terminal to read and accept them.",
    },
    "step-verify-email": { ...ON_THE_WEB, cause: "The server wants you to verify your e-mail address first." },
    "step-reset-password": { ...ON_THE_WEB, cause: "The server wants you to reset your password first." },
    "step-migrate": { ...ON_THE_WEB, cause: "The server wants you to migrate your account first." },
    "step-unknown": { ...ON_THE_WEB, cause: "The server wants a step that Isard does not know: {step}." },
    "entra-wrong-password": {
      kind: "signed-out",
      cause: "Microsoft did not accept the user name or password ({code}).",
      next: "Check both before you try again, since repeated failures lock the account. Or run `isard login --browser`.",
    },
    "entra-no-account": {
      kind: "signed-out",
      cause: "Microsoft knows no account with that name ({code}).",
      next: "Check the user name, or run `isard login --browser`.",
    },
    "entra-locked": {
      kind: "signed-out",
      cause: "Microsoft has locked the account ({code}).",
      next: "Wait a while or ask your school to unlock it, then run `isard login --browser`.",
    },
    "entra-disabled": { ...ASK_SCHOOL, cause: "The Microsoft account is disabled ({code})." },
    "entra-not-assigned": { ...ASK_SCHOOL, cause: "The Microsoft account has not been given IsardVDI ({code})." },
    "entra-password-expired": { ...USE_BROWSER, cause: "The password has expired and must be changed ({code})." },
    "entra-mfa": { ...USE_BROWSER, cause: "Microsoft asks for multi-factor authentication, MFA ({code})." },
    "entra-mfa-enrol": {
      ...USE_BROWSER,
      cause: "Microsoft asks you to set up multi-factor authentication, MFA ({code}).",
    },
    "entra-consent": { ...USE_BROWSER, cause: "Microsoft asks for your consent ({code})." },
    "entra-conditional-access": { ...USE_BROWSER, cause: "A conditional access policy blocks this sign-in ({code})." },
    "entra-unknown-page": { ...USE_BROWSER, cause: "Microsoft shows a page that Isard does not know ({code})." },
    "provider-needs-browser": { ...USE_BROWSER, cause: "{host} shows a sign-in page that needs a browser." },
    "password-withheld": {
      ...USE_BROWSER,
      cause: "The sign-in leads to {host}, which is not Microsoft's, so your password was not sent.",
    },
    "no-browser": {
      cause: "Signing in this way needs Edge, Chrome, Chromium or the Isard app, and a screen to show it on.",
      next: 'Sign in at {url} in any browser, copy its "isardvdi_session" cookie, and pipe it to `isard login --token-stdin`.',
    },
    "browser-failed": {
      cause: "The browser could not be used for signing in ({reason}).",
      next: "Set ISARD_BROWSER to another Edge, Chrome or Chromium, or use `isard login --token-stdin`.",
    },
    "browser-closed": {
      kind: "cancelled",
      cause: "The sign-in window was closed before you were signed in.",
      next: "Start again when you are ready.",
    },
    "browser-timeout": {
      kind: "timeout",
      cause: "Nobody signed in within {minutes} minutes, so the window was closed.",
      next: "Start again when you are ready.",
    },
  },
  phrases: {
    "signing-in": "Signing in to {host}",
    "signing-in-again": "The session on {host} has ended. Signing in again.",
    "waiting-for-browser": "Waiting for you to sign in, in the window that has opened",
    "one-session-notice":
      "The server keeps one session per user: signing in here signs its web page out, and the other way round.",
    "ask-method": "How do you sign in to {host}?",
    "method-form": "With a user name and password of this server",
    "method-saml": "With a school Microsoft account, typed here",
    "method-browser": "In a browser window (works with MFA)",
    "ask-category": "Which category or school?",
    "ask-username": "User name on {host}",
    "ask-password": "Password of {username}",
    "ask-token": "Token",
    "gencat-domain-hint": "The short user name is enough: {domain} is added for you.",
    "browser-reason": "{reason}",
    "ask-browser": "Continue in a browser window?",
    "ask-code": "Your account is not registered on {host} yet. Registration code",
    "ask-code-again": "{host} does not know that code. Registration code",
    "disclaimer-paragraph": "{text}",
    "ask-disclaimer": "Do you accept the terms of use of {host}?",
    "trust-unknown": "No authority that this computer trusts vouches for the certificate of {host}.",
    "trust-changed": "The certificate of {host} is not the one you confirmed before. Someone may be listening in.",
    "trust-fingerprint": "SHA-256 fingerprint: {fingerprint}",
    "trust-advice": "Trust it only if the server's administrator gives you the same fingerprint.",
    "trust-question": "Trust this certificate?",
    "api-key-benefit": "With an API key, Isard and the web page no longer sign each other out.",
    "api-key-warning": "The server keeps one key per user: any key that you use elsewhere may stop working.",
    "ask-api-key": "Create an API key?",
    "ask-withdraw-key": "Also withdraw this computer's SSH key from your desktops on {host}?",
    "withdraw-key-advice": "If this computer is shared, its next user could reach your desktops with its SSH key.",
    "ssh-key-left":
      "This computer's SSH key stays on your desktops. On a shared computer, sign in and run `isard logout --withdraw-key`.",
    "withdraw-key-failed": "This computer's SSH key may still be on your desktops. {reason}",
    "sign-out-not-revoked":
      "This computer has forgotten you, but {host} could not be told, so the session lasts until it runs out. {reason}",
    "api-key-forgotten": "This computer has forgotten the API key. It stays valid on {host} until it expires.",
    "ask-remove-profile": 'Sign out of {host} and remove the profile "{name}"?',
  },
} as const satisfies Catalog;
