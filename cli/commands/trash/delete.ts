import type { Context } from "../../context";
import { reportOutcomes } from "../../shared/batch-output";
import { acceptBeforePrompt } from "../../shared/choose";
import { chooseEntries } from "./entries";

export async function run(
  context: Context,
  names: string[],
  { all, yes }: { all?: boolean; yes?: boolean },
): Promise<void> {
  const { services, io } = context;
  const targets = await chooseEntries(context, names, { all, accept: acceptBeforePrompt(context, yes) });
  const trash = await services.trash();
  const outcomes = await io.withProgress((work) => trash.purge(targets.items, { ...work, confirmed: yes }));
  await reportOutcomes(io, targets, outcomes, { json: (_, { kind }) => ({ kind }), text: () => "deleted permanently" });
}
