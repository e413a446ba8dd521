import { checkNaming } from "../../../src/common/names/validate";
import type { Context } from "../../context";
import { reportOne } from "../../shared/batch-output";
import { chooseDesktop } from "../../shared/desktop";
import { templateJson } from "../../shared/library";

interface PromoteFlags {
  name?: string;
  description?: string;
  disabled?: boolean;
  timeout: number;
}

export async function run(context: Context, query: string | undefined, flags: PromoteFlags): Promise<void> {
  const { services, io } = context;
  const { name, description, disabled, timeout } = flags;
  checkNaming({ name, description });
  const templates = await services.templates();
  await templates.requireTeacher(context.work);
  const desktop = await chooseDesktop(context, query, {
    accept: "substring",
    suits: ({ state }) => state === "Stopped",
  });
  const template = await io.withProgress((work) =>
    templates.promote(desktop, { name, description, enabled: !disabled }, { ...work, timeoutSeconds: timeout }),
  );
  reportOne(io, template, template, {
    json: templateJson,
    text: ({ enabled }) => (enabled ? "template ready" : "template ready, disabled"),
  });
  if (!io.json) io.note("Only you can use it until you run `isard template share`.");
}
