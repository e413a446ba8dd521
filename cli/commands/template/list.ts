import type { Template } from "../../../src/common/model";
import { filterTemplates } from "../../../src/main/services/templates/filter";
import { defineCommand } from "../../definition";
import { filterFlag, jsonFlag } from "../../flags";
import type { Column } from "../../io/table";
import { showHardwareFlag } from "../../shared/desktop-flags";
import { hardwareView } from "../../shared/hardware";
import { templateJson } from "../../shared/library";

const COLUMNS: Column<Template>[] = [
  { header: "Name", value: ({ name }) => name },
  { header: "Owner", value: ({ owned, ownerName }) => (owned ? "you" : ownerName) },
  { header: "Category", value: ({ category }) => category?.name },
  { header: "Description", value: ({ description }) => description || null },
];
const ENABLED: Column<Template> = { header: "Enabled", value: ({ enabled }) => (enabled ? "yes" : "no") };

export default defineCommand({
  name: "list",
  aliases: ["ls"],
  summary: "List the templates that you can create desktops from",
  flags: {
    category: { short: "c", value: "id", help: "Only those of this category, by id or name", single: true },
    hardware: showHardwareFlag,
    filter: filterFlag,
    all: { help: "Include your disabled templates" },
    json: jsonFlag,
  },
  async run({ account, io, ctx }, _args, flags) {
    const templates = account.templates;
    const listed = await (flags.all ? templates.listAll(ctx) : templates.list(ctx));
    const rows = filterTemplates(listed, flags);
    const hardware = flags.hardware ? hardwareView(io, await templates.settingsOfAll(rows, ctx)) : undefined;
    await io.printTable(
      rows.map((row) => ({ ...templateJson(row), ...hardware?.json(row) })),
      [...COLUMNS, ...(flags.all ? [ENABLED] : []), ...(hardware?.columns ?? [])],
      rows,
      listed.length > 0 ? "No template matches." : "No template is shared with you.",
    );
  },
});
