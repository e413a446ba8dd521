import { type CommandDefinition, type OptionDefinition, YES_OPTION } from "../definition";

const CATEGORY: OptionDefinition = { flags: "--category <name>", help: "Your category or school: its name or id" };
const CA_FILE: OptionDefinition = {
  flags: "--ca-file <file>",
  help: "Also trust this certificate authority, from now on",
  complete: "file",
};

export const accountCommands: CommandDefinition[] = [
  {
    name: "login",
    group: "Account",
    summary: "Sign in, for the CLI and the app alike",
    description:
      "Takes ISARD_USERNAME and ISARD_PASSWORD for the server's own form, or GENCAT_USERNAME and GENCAT_PASSWORD for " +
      "a school's Microsoft account, from the environment or from .env; otherwise it asks. A password is sent once " +
      "and never stored. The server keeps one session per user, so this signs its web page out.",
    options: [
      { flags: "--url <address>", help: "The server; it becomes the current profile" },
      CATEGORY,
      CA_FILE,
      { flags: "--fingerprint <sha256>", help: "Trust the self-signed certificate with this fingerprint" },
      {
        flags: "--method <method>",
        help: "The server's own form, or a Microsoft account without a browser",
        choices: ["form", "saml"],
        conflicts: ["browser", "tokenStdin"],
      },
      { flags: "--browser", help: "Sign in in a browser window; works with MFA", conflicts: ["tokenStdin"] },
      { flags: "--token-stdin", help: "Read a login token or an API key from the standard input" },
      { flags: "--api-key", help: "Keep an API key instead of a session (teachers); replaces your previous key" },
      YES_OPTION,
    ],
    json: true,
    examples: [
      ["isard login", "Sign in to the current server, at first Gencat's"],
      ["isard login --url isard.school.example --browser", "Sign in to another server, with MFA"],
    ],
    load: () => import("../commands/login"),
  },
  {
    name: "logout",
    group: "Account",
    summary: "End the session, and forget what was stored about you",
    options: [
      { flags: "--withdraw-key", help: "First withdraw this computer's SSH key from your desktops" },
      { flags: "--keep-key", help: "Leave the SSH key there, without asking", conflicts: ["withdrawKey"] },
    ],
    json: true,
    load: () => import("../commands/logout"),
  },
  {
    name: "whoami",
    group: "Account",
    summary: "Show who is signed in, and where",
    json: true,
    load: () => import("../commands/whoami"),
  },
  {
    name: "profile",
    group: "Account",
    summary: "Keep several servers and accounts",
    defaultSubcommand: "list",
    subcommands: [
      {
        name: "list",
        aliases: ["ls"],
        summary: "List the profiles",
        json: true,
        load: () => import("../commands/profile/list"),
      },
      {
        name: "add",
        summary: "Save a server under a name, without switching to it",
        arguments: [
          { usage: "<name>", help: "A short name of your choice" },
          { usage: "[address]", help: "The server" },
        ],
        options: [{ flags: "--url <address>", help: "The server, as for login" }, CATEGORY, CA_FILE],
        json: true,
        examples: [["isard profile add school isard.school.example", "Then: isard login --profile school"]],
        load: () => import("../commands/profile/add"),
      },
      {
        name: "use",
        summary: "Make a profile the current one",
        arguments: [{ usage: "<name>", help: "The profile", complete: "profile" }],
        json: true,
        load: () => import("../commands/profile/use"),
      },
      {
        name: "remove",
        aliases: ["rm"],
        summary: "Sign out of a profile and delete it",
        arguments: [{ usage: "<name>", help: "The profile", complete: "profile" }],
        options: [YES_OPTION],
        json: true,
        load: () => import("../commands/profile/remove"),
      },
    ],
  },
];
