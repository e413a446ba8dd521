import type { Template } from "../../../src/main/services/model";
import { filterTemplates, type TemplateFilter } from "../../../src/main/services/templates/templates";
import type { CommandContext } from "../../context";
import type { Column } from "../../io/table";
import { hardwareView } from "../../shared/hardware";
import { templateJson } from "../../shared/library";

interface ListFlags extends TemplateFilter {
  hardware?: boolean;
  all?: boolean;
}

const COLUMNS: Column<Template>[] = [
  { header: "Name", value: ({ name }) => name },
  { header: "Owner", value: ({ owned, ownerName }) => (owned ? "you" : ownerName) },
  { header: "Category", value: ({ category }) => category?.name },
  { header: "Description", value: ({ description }) => description || null },
];
const ENABLED: Column<Template> = { header: "Enabled", value: ({ enabled }) => (enabled ? "yes" : "no") };

export async function run({ services, io, ctx }: CommandContext, flags: ListFlags): Promise<void> {
  const templates = await services.templates();
  const listed = await (flags.all ? templates.listAll(ctx) : templates.list(ctx));
  const rows = filterTemplates(listed, flags);
  const hardware = flags.hardware ? hardwareView(io, await templates.settingsOfAll(rows, ctx)) : undefined;
  await io.printTable(
    rows.map((row) => ({ ...templateJson(row), ...hardware?.json(row) })),
    [...COLUMNS, ...(flags.all ? [ENABLED] : []), ...(hardware?.columns ?? [])],
    rows,
    listed.length > 0 ? "No template matches." : "No template is shared with you.",
  );
}
