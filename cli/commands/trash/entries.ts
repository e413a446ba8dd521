import type { TrashEntry } from "../../../src/common/model";
import { TRASH_ENTRY } from "../../../src/main/services/desktops/trash";
import type { MatchStrictness } from "../../../src/main/services/names/resolve";
import type { CommandContext } from "../../context";
import { chooseMany, type Targets } from "../../shared/choose";
import { localTime } from "../../shared/time";

export function chooseEntries(
  context: CommandContext,
  names: string[],
  choosing: { all?: boolean; accept: MatchStrictness },
): Promise<Targets<TrashEntry>> {
  return chooseMany<TrashEntry>(context, names, {
    ...choosing,
    kind: TRASH_ENTRY,
    list: async () => context.account.trash.list(context.ctx),
    hint: ({ deletedAt }) => localTime(deletedAt) ?? undefined,
  });
}
