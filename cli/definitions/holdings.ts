import { type ArgumentDefinition, type CommandDefinition, YES_OPTION } from "../definition";

const ENTRIES: ArgumentDefinition = { usage: "[name...]", help: "Names, ids or globs; left out, pick from a list" };

/** What an account holds beside its desktops. */
export const holdingsCommands: CommandDefinition[] = [
  {
    name: "trash",
    group: "Desktops",
    summary: "List, restore or delete what is in the trash",
    defaultSubcommand: "list",
    subcommands: [
      {
        name: "list",
        aliases: ["ls"],
        summary: "List what can still be restored",
        json: true,
        load: () => import("../commands/trash/list"),
      },
      {
        name: "restore",
        summary: "Bring deleted items back",
        json: true,
        arguments: [ENTRIES],
        options: [{ flags: "--all", help: "Everything in the trash" }],
        load: () => import("../commands/trash/restore"),
      },
      {
        name: "delete",
        aliases: ["rm"],
        summary: "Delete items in the trash for good",
        json: true,
        arguments: [ENTRIES],
        options: [{ flags: "--all", help: "Empty the trash" }, YES_OPTION],
        load: () => import("../commands/trash/delete"),
      },
    ],
  },
  {
    name: "booking",
    group: "Desktops",
    summary: "List or cancel your GPU bookings",
    description: "To make one, use `isard start --book`.",
    defaultSubcommand: "list",
    subcommands: [
      {
        name: "list",
        aliases: ["ls"],
        summary: "List your bookings of the next 90 days",
        json: true,
        load: () => import("../commands/booking/list"),
      },
      {
        name: "cancel",
        summary: "Cancel a booking",
        json: true,
        arguments: [
          { usage: "[booking]", help: "Its id or its desktop's name; left out, pick from a list", complete: "desktop" },
        ],
        options: [YES_OPTION],
        load: () => import("../commands/booking/cancel"),
      },
    ],
  },
  {
    name: "quota",
    group: "Account",
    summary: "Show what you use, and your limits",
    json: true,
    load: () => import("../commands/quota"),
  },
];
