export const errors = {
  "password-not-local": {
    cause: "Your account signs in through {provider}, so this server does not keep its password.",
    next: "Change it where your school's account is managed.",
  },
  "passwords-needed": {
    kind: "usage",
    cause: "The current password and the new one are needed.",
    next: "Run it in a terminal, or give them on two lines with --password-stdin.",
    nextInApp: "Type both.",
  },
  "current-password-wrong": {
    cause: "That is not your current password.",
    next: "Your password is unchanged. Try again.",
  },
  "new-password-empty": {
    cause: "The new password is empty.",
    next: "Your password is unchanged. Choose another.",
  },
  "new-passwords-differ": {
    cause: "The two new passwords differ.",
    next: "Your password is unchanged. Try again.",
  },
  "new-password-against-policy": {
    cause: "The new password breaks the server's rules: {rules}",
    next: "Your password is unchanged. Choose another.",
  },
  "password-used-before": {
    cause: "That password has been used before, and the server does not allow it again.",
    next: "Choose another.",
  },
  "password-change-unknown": {
    cause: "The change of password was sent to {host}, but no reply came, so it may or may not have been carried out.",
    next: "At your next sign-in, try the new password first, then the old one.",
  },
  "own-email-invalid": {
    kind: "usage",
    cause: '"{email}" is not an e-mail address.',
    next: "Give one such as name@school.example.",
  },
  "email-not-changeable": {
    cause: "This server does not let your account change its e-mail address.",
    next: "Change it where your school's account is managed, or ask the school's manager.",
  },
} as const;

export const messages = {
  "ask-current-password": "Current password",
  "ask-own-new-password": "New password",
  "ask-own-new-password-again": "New password again",
  "password-rule-length": "At least {count, plural, one {# character} other {# characters}}",
  "password-rule-uppercase": "At least {count, plural, one {# capital letter} other {# capital letters}} (A-Z)",
  "password-rule-lowercase": "At least {count, plural, one {# small letter} other {# small letters}} (a-z)",
  "password-rule-digits": "At least {count, plural, one {# digit} other {# digits}}",
  "password-rule-special": "At least {count} of {characters}",
  "password-rule-username": "Does not contain your user name",
  "password-rule-history":
    "{count, plural, one {Differs from your last password} other {Differs from your last # passwords}}",
  "password-rule-expiration": "Expires after {count, plural, one {# day} other {# days}}",
  "password-in-environment":
    "ISARD_PASSWORD, in your environment or in .env, still holds the old password. Change it there too.",
  "email-change-question": "Change your e-mail address to {email}?",
  "email-ends-session": "{host} ends your session when the address changes, so you will have to sign in again.",
  "api-key-delete-question": "Delete your API key on {host}?",
  "api-key-keeps-working":
    "This server only stops listing the key. Whoever has it can go on using it until {date}. If it has leaked, tell the administrator.",
  "api-key-stops-working": "The key stops working shortly, wherever it is used.",
  "api-key-in-use": "This computer signs in with it, so you will have to sign in again.",
} as const;

export const labels = {
  accountSettings: {
    title: "Password and e-mail",
    email: "E-mail address",
    apiKey: "API key",
    noKey: "None",
    keyExpires: "Valid until {time}",
    deleteKey: "Delete the API key",
    keyDeleted: "The server no longer lists your API key",
    keyWorksUntil: "It still works until {time}.",
    changePassword: "Change the password",
    changeEmail: "Change the e-mail address",
    change: "Change",
    current: "Current password",
    "new": "New password",
    again: "New password again",
    differs: "The two passwords differ.",
    rules: "Rules for the password",
    met: "Met",
    passwordChanged: "Your password is changed",
    emailChanged: "Your e-mail address is changed",
    emailLink: "If the server sends a link there, open it.",
  },
} as const;
