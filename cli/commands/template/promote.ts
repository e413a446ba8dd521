import { checkNaming } from "../../../src/common/names/validate";
import type { CommandContext } from "../../context";
import { reportOne } from "../../shared/batch-output";
import { chooseDesktop } from "../../shared/desktop";
import { templateJson } from "../../shared/library";

interface PromoteFlags {
  name?: string;
  description?: string;
  disabled?: boolean;
  timeout: number;
}

export async function run(context: CommandContext, query: string | undefined, flags: PromoteFlags): Promise<void> {
  const { services, io } = context;
  const { name, description, disabled, timeout } = flags;
  checkNaming({ name, description });
  const templates = await services.templates();
  await templates.requireTeacher(context.ctx);
  const desktop = await chooseDesktop(context, query, {
    accept: "substring",
    pickerFilter: ({ state }) => state === "Stopped",
  });
  const template = await io.withProgress((ctx) =>
    templates.promote(desktop, { name, description, enabled: !disabled }, { ...ctx, timeoutSeconds: timeout }),
  );
  reportOne(io, template, template, {
    json: templateJson,
    text: ({ enabled }) => (enabled ? "template ready" : "template ready, disabled"),
  });
  if (!io.json) io.note("Only you can use it until you run `isard template share`.");
}
