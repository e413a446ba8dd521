import { foldName } from "../../src/common/names/normalize";
import type { CommandContext } from "../context";
import { reportOutcomes } from "../shared/batch-output";
import { acceptBeforePrompt } from "../shared/choose";
import { chooseDesktops } from "../shared/desktop";

interface DeleteFlags {
  all?: boolean;
  permanent?: boolean;
  yes?: boolean;
}

export async function run(
  context: CommandContext,
  names: string[],
  { all, permanent, yes }: DeleteFlags,
): Promise<void> {
  const { services, io } = context;
  const targets = await chooseDesktops(context, names, { all, accept: acceptBeforePrompt(context, yes) });
  const inexactName = targets.items.some(({ name }) => !names.map(foldName).includes(foldName(name)));
  const remover = await services.desktopRemover();
  const outcomes = await io.withProgress((ctx) =>
    remover.delete(targets.items, { ...ctx, permanent, inexactName, confirmed: yes }),
  );
  await reportOutcomes(io, targets, outcomes, {
    json: (deletion) => deletion,
    text: (deletion) => (deletion.permanent ? "deleted permanently" : "moved to the trash"),
  });
}
