import { foldName } from "../../src/common/names/normalize";
import { defineCommand } from "../definition";
import { jsonFlag, yesFlag } from "../flags";
import { reportOutcomes } from "../shared/batch-output";
import { acceptBeforePrompt } from "../shared/choose";
import { chooseDesktops } from "../shared/desktop";
import { desktopNames, SEVERAL_DESKTOPS_HELP } from "../shared/desktop-flags";

export default defineCommand({
  name: "delete",
  aliases: ["rm"],
  group: "Desktops",
  summary: "Move desktops to the trash, or delete them for good",
  description: `With --yes, or without a terminal, only an exact name, an id or a glob is taken. Class desktops and temporary ones skip the trash. ${SEVERAL_DESKTOPS_HELP}`,
  arguments: { names: desktopNames },
  flags: {
    all: { help: "Every desktop" },
    permanent: { help: "Skip the trash; this cannot be undone" },
    yes: yesFlag,
    json: jsonFlag,
  },
  async run(context, { names }, { all, permanent, yes }) {
    const { account, io } = context;
    const targets = await chooseDesktops(context, names, { all, accept: acceptBeforePrompt(context, yes) });
    const inexactName = targets.items.some(({ name }) => !names.map(foldName).includes(foldName(name)));
    const remover = account.desktopRemover;
    const outcomes = await io.withProgress((ctx) =>
      remover.delete(targets.items, { ...ctx, permanent, inexactName, confirmed: yes }),
    );
    await reportOutcomes(io, targets, outcomes, {
      json: (deletion) => deletion,
      text: (deletion) => (deletion.permanent ? "deleted permanently" : "moved to the trash"),
    });
  },
});
