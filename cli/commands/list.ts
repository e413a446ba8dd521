import { sortByName } from "../../src/common/names/normalize";
import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { desktopJson } from "../json/desktop";
import { showHardwareFlag } from "../shared/desktop-flags";
import { DESKTOP_COLUMNS, hasName } from "../shared/desktop-table";
import { hardwareView } from "../shared/hardware";

export default defineCommand({
  name: "list",
  aliases: ["ls"],
  group: "Desktops",
  summary: "List your desktops",
  flags: {
    hardware: showHardwareFlag,
    name: {
      short: "n",
      value: "name",
      help: "Only the desktop with exactly this name",
      complete: "desktop",
      single: true,
    },
    watch: { help: "Keep running, and show each change", conflicts: ["hardware"] },
    json: jsonFlag,
  },
  examples: [
    ["isard list --hardware", "With each desktop's CPU and memory"],
    ["isard list --json | jq -r '.[].name'", "Only the names"],
  ],
  async run(context, _args, flags) {
    if (flags.watch) {
      return (await import("../shared/watch-desktops")).watchDesktops(context, {
        feed: context.account.watcher.desktops,
        select: (desktops) => sortByName(desktops.filter(hasName(flags.name))),
        columns: () => DESKTOP_COLUMNS,
        json: (desktops) => desktops.map(desktopJson),
      });
    }

    const { account, io, ctx } = context;
    const rows = (await account.desktops.list(ctx)).filter(hasName(flags.name));
    const hardware = flags.hardware
      ? hardwareView(io, await account.desktops.listSettings({ desktops: rows }, ctx))
      : undefined;
    await io.printTable(
      io.json && rows.map((row) => ({ ...desktopJson(row), ...hardware?.json(row) })),
      [...DESKTOP_COLUMNS, ...(hardware?.columns ?? [])],
      rows,
      flags.name === undefined
        ? "You have no desktops. Make one with `isard create`."
        : `No desktop is named "${flags.name}".`,
    );
  },
});
