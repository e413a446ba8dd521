import type { CommandContext } from "../../context";
import { reportOutcomes } from "../../shared/batch-output";
import { chooseEntries } from "./entries";

export async function run(context: CommandContext, names: string[], { all }: { all?: boolean }): Promise<void> {
  const { services, io } = context;
  const targets = await chooseEntries(context, names, { all, accept: "substring" });
  const trash = await services.trash();
  const outcomes = await io.withProgress((ctx) => trash.restore(targets.items, ctx));
  await reportOutcomes(io, targets, outcomes, { json: (_, { kind }) => ({ kind }), text: () => "restored" });
}
