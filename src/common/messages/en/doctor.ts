import type { Catalog } from "../catalog";

export const doctor = {
  errors: {
    "api-status": {
      cause: "{host} answered with HTTP {status}.",
      next: "Its reply may say why. Check the method, the path and the fields.",
    },
    "api-not-a-route": {
      cause: "{host} answered with a web page, not as its API.",
      next: "Check the path: this server's API was last seen under {root}. `isard doctor` looks again.",
    },
    "api-other-server": {
      kind: "usage",
      cause: "That address is not on {host}, the only server that may see your token.",
      next: "Give a path alone, or choose another server with --profile.",
    },
    "api-method-unknown": {
      kind: "usage",
      cause: '"{method}" is not a method that the API takes.',
      next: "Use GET, POST, PUT, PATCH or DELETE, before the path.",
    },
    "api-get-with-body": {
      kind: "usage",
      cause: "A GET has no body.",
      next: "Leave out --input, or name another method.",
    },
    "api-field-malformed": {
      kind: "usage",
      cause: "A field is not written as key=value.",
      next: "Write name=value, outer[inner]=value or list[]=value.",
    },
    "api-field-clash": {
      kind: "usage",
      cause: 'The field "{key}" clashes with an earlier one.',
      next: "Give each key once. For a list in JSON, write key[]=value.",
    },
    "api-body-not-json": {
      kind: "usage",
      cause: "{source} is not valid JSON, so nothing was sent.",
      next: "Correct it, or give the fields with -f and -F.",
    },
  },
  phrases: {
    "doctor-checking": "Checking your setup",
    "doctor-server": "{host} answers ({milliseconds} ms).",
    "doctor-server-connects": "{host} accepts connections.",
    "doctor-generation": "IsardVDI {release}, with API {api}.",
    "doctor-certificate": "Issued by {issuer}, valid until {until}.",
    "doctor-certificate-pinned": "Trusted by the fingerprint that you confirmed.",
    "doctor-certificate-ending": "It runs out on {until}.",
    "doctor-certificate-ending-fix": "Ask the server's administrator to renew it.",
    "doctor-certificate-none": "Not checked: this server is on this computer, and uses plain HTTP.",
    "doctor-proxy": "Connections go through {proxy}.",
    "doctor-proxy-none": "None is used for this server.",
    "doctor-clock": "It agrees with the server's.",
    "doctor-clock-ahead": "It is {minutes} min ahead of the server's.",
    "doctor-clock-behind": "It is {minutes} min behind the server's.",
    "doctor-clock-fix":
      "Let this computer set its date and time automatically. If they are right, tell the server's administrator.",
    "doctor-clock-unknown": "Not checked: the server does not tell its time.",
    "doctor-session": "Signed in as {name} ({username}).",
    "doctor-session-key": "Signed in as {name} ({username}), with an API key.",
    "doctor-viewer": "virt-viewer is installed ({path}).",
    "doctor-ssh": "OpenSSH is installed ({path}).",
    "doctor-ssh-missing":
      "OpenSSH is not installed. Isard's own client takes its place, but not for VS Code, rsync or git.",
    "doctor-ssh-fix": "Install your system's OpenSSH client package.",
    "doctor-ssh-fix-windows": 'Add "OpenSSH Client" under Optional features in the Windows settings.',
    "doctor-bastion": "It answers at {address}.",
    "doctor-path": "The isard command is {path}.",
    "doctor-path-missing": "The isard command is not on PATH.",
    "doctor-path-other": "The isard command is {path}, which is another program or another version.",
    "doctor-path-fix": "Put {folder} first on PATH, then open a new terminal.",
    "doctor-path-fix-npm": "Put npm's folder of programs first on PATH; `npm prefix -g` says where it is.",
    "doctor-path-fix-source": "Run `npm link` in {folder}, and put npm's folder of programs first on PATH.",
    "doctor-path-fix-app": "Install the command from the app's Settings, then open a new terminal.",
    "doctor-needs-server": "Not checked: it needs a connection to the server.",
    "doctor-needs-session": "Not checked: it needs a session.",
  },
} as const satisfies Catalog;
