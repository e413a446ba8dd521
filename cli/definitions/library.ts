import {
  type ArgumentDefinition,
  type CommandDefinition,
  type OptionDefinition,
  timeoutOption,
  YES_OPTION,
} from "../definition";
import { EDIT_OPTIONS, SHOW_HARDWARE_OPTION } from "./hardware";
import { templateCreate } from "./seeds";

const TEMPLATE: ArgumentDefinition = {
  usage: "[template]",
  help: "Name or id of a template of yours; left out, pick from a list",
  complete: "template",
};
const MEDIA: ArgumentDefinition = { usage: "[media]", help: "Name or id; left out, pick from a list" };
const FILTER: OptionDefinition = { flags: "--filter <text>", help: "Only those whose name has this text" };
const DESCRIPTION: OptionDefinition = { flags: "-d, --description <text>", help: "Up to 255 characters" };
const DOWNLOAD_OPTIONS: OptionDefinition[] = [
  { flags: "--no-wait", help: "Return as soon as the download has begun" },
  timeoutOption("How long to wait for the download", 1800),
];

const templateCommands: CommandDefinition[] = [
  {
    name: "list",
    aliases: ["ls"],
    summary: "List the templates that you can create desktops from",
    json: true,
    options: [
      { flags: "-c, --category <id>", help: "Only those of this category, by id or name" },
      SHOW_HARDWARE_OPTION,
      FILTER,
      { flags: "--all", help: "Include your disabled templates" },
    ],
    load: () => import("../commands/template/list"),
  },
  templateCreate,
  {
    name: "promote",
    summary: "Make a template of a stopped desktop",
    description: "The template is shared with nobody until you run `isard template share`.",
    json: true,
    arguments: [{ usage: "[desktop]", help: "Name or id; left out, pick from a list", complete: "desktop" }],
    options: [
      { flags: "-n, --name <name>", help: "The template's name, 4 to 50 characters; left out, the desktop's" },
      DESCRIPTION,
      { flags: "--disabled", help: "Let nobody create from it yet" },
      timeoutOption("How long to wait for the server to make it", 1800),
    ],
    examples: [
      ["isard template promote fedora-server-44 -n 'Fedora for 1r SMX'", "Promote a desktop under a new name"],
    ],
    load: () => import("../commands/template/promote"),
  },
  {
    name: "edit",
    summary: "Change a template's name, description or hardware, or disable it",
    json: true,
    arguments: [TEMPLATE],
    options: [
      ...EDIT_OPTIONS,
      { flags: "--enable", help: "Let people create from it", conflicts: ["disable"] },
      { flags: "--disable", help: "Let nobody create from it; the server deletes its temporary desktops" },
    ],
    load: () => import("../commands/template/edit"),
  },
  {
    name: "share",
    summary: "Show or change who may use a template",
    description: "Without flags it shows who may. --group and --user add to those, unless --remove or --only is given.",
    json: true,
    arguments: [TEMPLATE],
    options: [
      { flags: "-g, --group <name>", help: "A group; may be repeated", repeatable: true },
      { flags: "-u, --user <name>", help: "A user; may be repeated", repeatable: true },
      { flags: "--remove", help: "Take those out instead", conflicts: ["only"] },
      { flags: "--only", help: "Share with those, and nobody else" },
      {
        flags: "--everybody",
        help: "Share with everybody in your category",
        conflicts: ["group", "user", "remove", "only", "nobody"],
      },
      { flags: "--nobody", help: "Stop sharing it", conflicts: ["group", "user", "remove", "only"] },
    ],
    examples: [["isard template share fedora --group 1SMX-A --group 1SMX-B", "Let two groups use it"]],
    load: () => import("../commands/template/share"),
  },
  {
    name: "delete",
    aliases: ["rm"],
    summary: "Delete a template, and every desktop made from it",
    json: true,
    arguments: [TEMPLATE],
    options: [YES_OPTION],
    load: () => import("../commands/template/delete"),
  },
];

const mediaCommands: CommandDefinition[] = [
  {
    name: "list",
    aliases: ["ls"],
    summary: "List your ISO images, and those shared with you",
    json: true,
    options: [FILTER],
    load: () => import("../commands/media/list"),
  },
  {
    name: "add",
    summary: "Have the server download an ISO image",
    json: true,
    arguments: [{ usage: "<name>", help: "What to call it, 4 to 50 characters" }],
    options: [
      { flags: "--url <url>", help: "A public https address, with no port", required: true },
      DESCRIPTION,
      ...DOWNLOAD_OPTIONS,
    ],
    examples: [["isard media add my-seed --url https://files.example.org/seed.iso", "Add an image, and wait for it"]],
    load: () => import("../commands/media/add"),
  },
  {
    name: "retry",
    summary: "Begin a failed download again",
    json: true,
    arguments: [MEDIA],
    options: DOWNLOAD_OPTIONS,
    load: () => import("../commands/media/retry"),
  },
  {
    name: "delete",
    aliases: ["rm"],
    summary: "Delete an ISO image",
    description:
      "The server powers off every desktop that has it attached. With --yes, it is refused while one is running.",
    json: true,
    arguments: [MEDIA],
    options: [YES_OPTION],
    load: () => import("../commands/media/delete"),
  },
];

export const libraryCommands: CommandDefinition[] = [
  {
    name: "template",
    group: "Teaching",
    summary: "List, make, change and share templates",
    defaultSubcommand: "list",
    subcommands: templateCommands,
  },
  {
    name: "media",
    group: "Teaching",
    summary: "List, add and delete ISO images",
    defaultSubcommand: "list",
    subcommands: mediaCommands,
  },
  {
    name: "people",
    group: "Teaching",
    summary: "List the groups and users that you can share with",
    json: true,
    arguments: [{ usage: "[text]", help: "Only those whose name has this text" }],
    options: [
      { flags: "--groups", help: "Only groups", conflicts: ["users"] },
      { flags: "--users", help: "Only users" },
    ],
    load: () => import("../commands/people"),
  },
];
