import type { CommandContext } from "../../context";
import { reportOutcomes } from "../../shared/batch-output";
import { acceptBeforePrompt } from "../../shared/choose";
import { chooseEntries } from "./entries";

export async function run(
  context: CommandContext,
  names: string[],
  { all, yes }: { all?: boolean; yes?: boolean },
): Promise<void> {
  const { services, io } = context;
  const targets = await chooseEntries(context, names, { all, accept: acceptBeforePrompt(context, yes) });
  const trash = await services.trash();
  const outcomes = await io.withProgress((ctx) => trash.purge(targets.items, { ...ctx, confirmed: yes }));
  await reportOutcomes(io, targets, outcomes, { json: (_, { kind }) => ({ kind }), text: () => "deleted permanently" });
}
