import { defineCommand } from "../definition";
import { jsonFlag, yesFlag } from "../flags";
import { reportOutcomes } from "../shared/batch-output";
import { desktopNames, SEVERAL_DESKTOPS_HELP } from "../shared/desktop-flags";
import { toSelection } from "../shared/selection";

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
  async run({ account, io }, { names }, flags) {
    const input = { selection: toSelection(names, flags), permanent: flags.permanent, confirmed: flags.yes };
    await reportOutcomes(io, await io.withProgress((ctx) => account.desktops.delete(input, ctx)), {
      json: (deletion) => deletion,
      text: (deletion) => (deletion.permanent ? "deleted permanently" : "moved to the trash"),
    });
  },
});
