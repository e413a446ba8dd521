import {
  type ArgumentDefinition,
  type CommandDefinition,
  type OptionDefinition,
  timeoutOption,
  YES_OPTION,
} from "../definition";
import { EDIT_OPTIONS, HARDWARE_OPTIONS, SHOW_HARDWARE_OPTION } from "./hardware";
import { holdingsCommands } from "./holdings";

const NAME: ArgumentDefinition = {
  usage: "[name]",
  help: "Name or id; left out, pick from a list",
  complete: "desktop",
};
const NAMES: ArgumentDefinition = {
  usage: "[name...]",
  help: "Names, ids or globs such as 'lab-*'; left out, pick from a list",
  complete: "desktop",
};
const TIMEOUT = timeoutOption("How long to wait", 120);
const WAIT_UNTIL_UP: OptionDefinition = { flags: "-w, --wait", help: "Wait until it is running" };
const BOOK_OPTIONS: OptionDefinition[] = [
  { flags: "-b, --book", help: "Book it from now, if it needs a booking (GPU desktops)" },
  {
    flags: "--book-minutes <minutes>",
    help: "How long to book",
    default: 60,
    number: { min: 1, max: 525_600, integer: true },
  },
];
const SEVERAL =
  "Several desktops are worked on side by side, 16 at a time. One failure does not stop the rest, and makes the exit code 1.";

export const desktopsCommands: CommandDefinition[] = [
  {
    name: "list",
    aliases: ["ls"],
    group: "Desktops",
    summary: "List your desktops",
    json: true,
    options: [
      SHOW_HARDWARE_OPTION,
      { flags: "-n, --name <name>", help: "Only the desktop with exactly this name", complete: "desktop" },
      { flags: "--watch", help: "Keep running, and show each change", conflicts: ["hardware"] },
    ],
    examples: [
      ["isard list --hardware", "With each desktop's CPU and memory"],
      ["isard list --json | jq -r '.[].name'", "Only the names"],
    ],
    load: () => import("../commands/list"),
  },
  {
    name: "show",
    group: "Desktops",
    summary: "Show a desktop's state, hardware and guest account",
    json: true,
    arguments: [NAME],
    options: [{ flags: "--show-password", help: "Include the guest's password" }],
    load: () => import("../commands/show"),
  },
  {
    name: "start",
    group: "Desktops",
    summary: "Start desktops",
    description: `With --wait, a running desktop gets up to 10 more seconds to report its address. ${SEVERAL}`,
    json: true,
    arguments: [NAMES],
    options: [{ flags: "--all", help: "Every desktop" }, WAIT_UNTIL_UP, TIMEOUT, ...BOOK_OPTIONS],
    examples: [
      ["isard start fedora --wait", "Start one, and wait until it runs"],
      ["isard start 'lab-*'", "Start every desktop whose name begins with lab-"],
    ],
    load: () => import("../commands/start"),
  },
  {
    name: "stop",
    group: "Desktops",
    summary: "Shut desktops down",
    description: `Asks the guest to shut down. Running it twice never cuts the power; only --force does. ${SEVERAL}`,
    json: true,
    arguments: [NAMES],
    options: [
      { flags: "--all", help: "Every desktop" },
      { flags: "-w, --wait", help: "Wait until it has stopped" },
      TIMEOUT,
      { flags: "--force", help: "Cut the power, after a confirmation" },
      YES_OPTION,
    ],
    examples: [["isard stop --all --wait", "Shut everything down, and wait"]],
    load: () => import("../commands/stop"),
  },
  {
    name: "restart",
    group: "Desktops",
    summary: "Shut desktops down and start them again",
    description: SEVERAL,
    json: true,
    arguments: [NAMES],
    options: [{ flags: "--all", help: "Every running desktop" }, WAIT_UNTIL_UP, TIMEOUT, ...BOOK_OPTIONS],
    load: () => import("../commands/restart"),
  },
  {
    name: "create",
    group: "Desktops",
    summary: "Create a desktop from a template",
    description:
      "It gets 2 vCPUs, 4 GiB and the networks default and wireguard, as far as your account allows. " +
      "Hardware that you ask for and may not have is refused before anything is made.",
    json: true,
    arguments: [{ usage: "[name]", help: "The new desktop's name, 4 to 50 characters" }],
    options: [
      { flags: "-t, --template <name>", help: "Template name or id; left out, pick from a list", complete: "template" },
      { flags: "-d, --description <text>", help: "Up to 255 characters" },
      { flags: "-c, --category <id>", help: "Only templates of this category" },
      { flags: "--filter <text>", help: "Only templates whose name has this text" },
      ...HARDWARE_OPTIONS,
      {
        flags: "--temporary",
        help: "Starts at once with the template's name and hardware, and is deleted when it stops",
        conflicts: ["vcpus", "memory", "network", "description"],
      },
      { flags: "--start", help: "Start it, and wait until it runs" },
      TIMEOUT,
    ],
    examples: [
      ["isard create my-lab -t 'Fedora Server' --memory 8 --start", "Create one with more memory, and start it"],
    ],
    load: () => import("../commands/create"),
  },
  {
    name: "edit",
    group: "Desktops",
    summary: "Change a stopped desktop's name, description or hardware",
    description: "What you leave out stays as it is. The change is read back from the server.",
    json: true,
    arguments: [NAME],
    options: EDIT_OPTIONS,
    examples: [["isard edit my-lab --vcpus 4 --name big-lab", "More CPUs and a new name"]],
    load: () => import("../commands/edit"),
  },
  {
    name: "delete",
    aliases: ["rm"],
    group: "Desktops",
    summary: "Move desktops to the trash, or delete them for good",
    description: `With --yes, or without a terminal, only an exact name, an id or a glob is taken. Class desktops and temporary ones skip the trash. ${SEVERAL}`,
    json: true,
    arguments: [NAMES],
    options: [
      { flags: "--all", help: "Every desktop" },
      { flags: "--permanent", help: "Skip the trash; this cannot be undone" },
      YES_OPTION,
    ],
    load: () => import("../commands/delete"),
  },
  {
    name: "reset",
    group: "Desktops",
    summary: "Throw a desktop's disk away, and make it again from its template",
    json: true,
    arguments: [NAME],
    options: [YES_OPTION, TIMEOUT],
    load: () => import("../commands/reset"),
  },
  {
    name: "retry",
    group: "Desktops",
    summary: "Have the server check a Failed desktop again",
    json: true,
    arguments: [NAME],
    options: [TIMEOUT],
    load: () => import("../commands/retry"),
  },
  {
    name: "extend",
    group: "Desktops",
    summary: "Put off a desktop's automatic shutdown",
    json: true,
    arguments: [NAME],
    load: () => import("../commands/extend"),
  },
  ...holdingsCommands,
];
