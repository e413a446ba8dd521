import {
  type ArgumentDefinition,
  type CommandDefinition,
  type OptionDefinition,
  timeoutOption,
  YES_OPTION,
} from "../definition";
import { HARDWARE_OPTIONS } from "./hardware";

const CLASS: ArgumentDefinition = { usage: "[class]", help: "The class's name or id; left out, pick from a list" };
const STUDENT: ArgumentDefinition = { usage: "[student]", help: "User name or name; left out, pick from a list" };
const STUDENTS: OptionDefinition = {
  flags: "-s, --student <name>",
  help: "Only this student, by user name, name or glob; repeatable",
  repeatable: true,
};
const TIMEOUT = timeoutOption("How long to wait for each desktop", 120);
const WAIT_UNTIL_STOPPED: OptionDefinition = { flags: "-w, --wait", help: "Wait until they have stopped" };
const SIDE_BY_SIDE =
  "Desktops are worked on side by side, 16 at a time. One failure does not stop the rest, and makes the exit code 1.";

function people(flags: string, help: string): OptionDefinition {
  return { flags, help: `${help}; repeatable`, repeatable: true };
}

const subcommands: CommandDefinition[] = [
  {
    name: "list",
    aliases: ["ls"],
    summary: "List the classes that you own or co-teach",
    json: true,
    load: () => import("../commands/deployment/list"),
  },
  {
    name: "show",
    summary: "Show a class, and each student's desktop",
    json: true,
    arguments: [CLASS],
    load: () => import("../commands/deployment/show"),
  },
  {
    name: "create",
    summary: "Make a class: a desktop for each student, from one template",
    description: "You get a desktop in it too. The server makes the desktops in the background.",
    json: true,
    arguments: [{ usage: "<name>", help: "The class's name, 4 to 50 characters" }],
    options: [
      { flags: "-t, --template <name>", help: "The template; left out, pick from a list", complete: "template" },
      people("-g, --group <name>", "A group of students"),
      people("-u, --user <name>", "A student, by user name or name"),
      { flags: "--desktop-name <name>", help: "What students see their desktop called; by default, the class's name" },
      { flags: "-d, --description <text>", help: "Up to 255 characters" },
      { flags: "--hidden", help: "Keep it out of students' lists until `isard deployment unhide`" },
      ...HARDWARE_OPTIONS,
      { flags: "-w, --wait", help: "Wait until the desktops are made" },
      timeoutOption("How long to wait", 600),
    ],
    examples: [["isard deployment create 'Networks 1A' -t debian -g 'SMX 1A' --wait", "A desktop for a whole group"]],
    load: () => import("../commands/deployment/create"),
  },
  {
    name: "start",
    summary: "Start a class's desktops",
    description: SIDE_BY_SIDE,
    json: true,
    arguments: [CLASS],
    options: [STUDENTS, { flags: "-w, --wait", help: "Wait until they are running" }, TIMEOUT],
    examples: [["isard deployment start networks --wait", "Have everything running before the lesson"]],
    load: () => import("../commands/deployment/start"),
  },
  {
    name: "stop",
    summary: "Shut a class's desktops down",
    description: `Asks each guest to shut down, and never cuts the power. ${SIDE_BY_SIDE}`,
    json: true,
    arguments: [CLASS],
    options: [STUDENTS, WAIT_UNTIL_STOPPED, TIMEOUT],
    load: () => import("../commands/deployment/stop"),
  },
  {
    name: "hide",
    summary: "Take a class out of its students' lists, and shut its desktops down",
    json: true,
    arguments: [CLASS],
    options: [
      { flags: "--keep-running", help: "Leave the desktops running", conflicts: ["wait"] },
      WAIT_UNTIL_STOPPED,
      TIMEOUT,
    ],
    load: () => import("../commands/deployment/hide"),
  },
  {
    name: "unhide",
    summary: "Show a class in its students' lists",
    json: true,
    arguments: [CLASS],
    load: () => import("../commands/deployment/unhide"),
  },
  {
    name: "sync",
    summary: "Give a desktop to late joiners",
    description: "Makes one for whoever is in the class's groups and has none. Other desktops are not touched.",
    json: true,
    arguments: [CLASS],
    options: [timeoutOption("How long to wait", 600)],
    load: () => import("../commands/deployment/sync"),
  },
  {
    name: "roster",
    summary: "Show or change who is in a class",
    description: "A change needs every desktop stopped. Whoever leaves loses their desktop for good.",
    json: true,
    arguments: [CLASS],
    options: [
      people("--add-group <name>", "Add a group"),
      people("--add-user <name>", "Add a student"),
      people("--remove-group <name>", "Remove a group"),
      people("--remove-user <name>", "Remove a student who was added by name"),
      YES_OPTION,
    ],
    examples: [["isard deployment roster networks --add-user aina.vidal", "Add one student"]],
    load: () => import("../commands/deployment/roster"),
  },
  {
    name: "teachers",
    summary: "Show or change a class's co-teachers",
    description: "A co-teacher may do everything but delete the class and change its co-teachers.",
    json: true,
    arguments: [CLASS],
    options: [people("--add <name>", "Add a co-teacher"), people("--remove <name>", "Remove a co-teacher")],
    load: () => import("../commands/deployment/teachers"),
  },
  {
    name: "view",
    summary: "Watch a student's screen",
    description: "Opens it in the app, or else in a browser, view-only at first. The student stays connected.",
    json: true,
    arguments: [CLASS, STUDENT],
    load: () => import("../commands/deployment/view"),
  },
  {
    name: "reset",
    summary: "Make one student's desktop again from the template",
    description: "Everything on its disk is lost.",
    json: true,
    arguments: [CLASS, STUDENT],
    options: [YES_OPTION, TIMEOUT],
    load: () => import("../commands/deployment/reset"),
  },
  {
    name: "links",
    summary: "Export each student's direct link as CSV",
    description: "Whoever has a link can use that desktop without signing in.",
    json: true,
    arguments: [CLASS],
    options: [
      { flags: "-o, --output <file>", help: "Write to this file, private to you", complete: "file" },
      {
        flags: "--separator <character>",
        help: "Excel in Catalan or Spanish expects a semicolon, in English a comma",
        choices: [";", ","],
        default: ";",
      },
      { flags: "--renew", help: "Make new links; the old ones stop working" },
      YES_OPTION,
    ],
    examples: [["isard deployment links networks -o links.csv", "A file to open in Excel"]],
    load: () => import("../commands/deployment/links"),
  },
  {
    name: "delete",
    aliases: ["rm"],
    summary: "Delete a class and all its desktops",
    description: "Running desktops are shut down first.",
    json: true,
    arguments: [CLASS],
    options: [{ flags: "--permanent", help: "Skip the trash" }, YES_OPTION, TIMEOUT],
    load: () => import("../commands/deployment/delete"),
  },
];

export const classesCommands: CommandDefinition[] = [
  {
    name: "deployment",
    aliases: ["class"],
    group: "Teaching",
    summary: "Run a class: one desktop for each student",
    description: "To hand out files or run a command in a class, see --deployment in `isard cp` and `isard exec`.",
    subcommands,
    defaultSubcommand: "list",
  },
];
