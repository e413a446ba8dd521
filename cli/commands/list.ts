import type { CommandContext } from "../context";
import { desktopJson } from "../shared/desktop";
import { DESKTOP_COLUMNS, hasName } from "../shared/desktop-table";
import { hardwareView } from "../shared/hardware";

interface ListFlags {
  hardware?: boolean;
  name?: string;
  watch?: boolean;
}

export async function run(context: CommandContext, flags: ListFlags): Promise<void> {
  if (flags.watch) return (await import("./list-watch")).watch(context, hasName(flags.name));

  const { services, io, ctx } = context;
  const desktops = await services.desktops();
  const rows = (await desktops.list(ctx)).filter(hasName(flags.name));
  const hardware = flags.hardware ? hardwareView(io, await desktops.settingsOfAll(rows, ctx)) : undefined;
  await io.printTable(
    io.json && rows.map((row) => ({ ...desktopJson(row), ...hardware?.json(row) })),
    [...DESKTOP_COLUMNS, ...(hardware?.columns ?? [])],
    rows,
    flags.name === undefined
      ? "You have no desktops. Make one with `isard create`."
      : `No desktop is named "${flags.name}".`,
  );
}
