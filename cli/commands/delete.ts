import { foldName } from "../../src/common/names/normalize";
import type { Context } from "../context";
import { reportOutcomes } from "../shared/batch-output";
import { acceptBeforePrompt } from "../shared/choose";
import { chooseDesktops } from "../shared/desktop";

interface DeleteFlags {
  all?: boolean;
  permanent?: boolean;
  yes?: boolean;
}

export async function run(context: Context, names: string[], { all, permanent, yes }: DeleteFlags): Promise<void> {
  const { services, io } = context;
  const targets = await chooseDesktops(context, names, { all, accept: acceptBeforePrompt(context, yes) });
  const guessed = targets.items.some(({ name }) => !names.map(foldName).includes(foldName(name)));
  const remover = await services.desktopRemover();
  const outcomes = await io.withProgress((work) =>
    remover.delete(targets.items, { ...work, permanent, guessed, confirmed: yes }),
  );
  await reportOutcomes(io, targets, outcomes, {
    json: (deletion) => deletion,
    text: (deletion) => (deletion.permanent ? "deleted permanently" : "moved to the trash"),
  });
}
