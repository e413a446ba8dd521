import type { TransferKind } from "../../../src/common/category";
import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { reportOutcomes } from "../../shared/batch-output";
import { toSelection } from "../../shared/selection";

export default defineCommand({
  name: "transfer",
  summary: "Give a user's templates, classes and media to another",
  description: "It first says what else changes. Sharing and co-teachers are kept.",
  arguments: { names: { usage: "[names...]", help: "The items' names, ids or globs; without them, all" } },
  flags: {
    from: { value: "username", help: "The present owner", required: true, single: true },
    to: { value: "username", help: "The new owner", required: true, single: true },
    kind: {
      value: "kind",
      help: "Only this kind; desktops go only if named here or one by one",
      choices: ["template", "class", "media", "desktop"],
      repeatable: true,
    },
    yes: yesFlag,
    json: jsonFlag,
  },
  examples: [["isard category transfer --from jordi --to teacher", "Hand a leaver's work to a colleague"]],
  async run({ account, io }, { names }, { from, to, kind, yes }) {
    const input = {
      from: { name: from },
      to: { name: to },
      selection: toSelection(names, { all: names.length === 0 }),
      // The parser has checked them against the flag's choices.
      kinds: kind as TransferKind[] | undefined,
      confirmed: yes,
    };
    const { category } = await account.loadAdmin();
    await reportOutcomes(io, await io.withProgress((ctx) => category.transfer(input, ctx)), {
      json: ({ name }, item) => ({ kind: item.kind, newName: name }),
      text: ({ name }, item) => `${item.kind} transferred${name === item.name ? "" : ` as "${name}"`}`,
    });
  },
});
