import { TRASH_ENTRY } from "../../../src/main/services/desktops/trash";
import type { TrashEntry } from "../../../src/main/services/model";
import type { Accept } from "../../../src/main/services/names/resolve";
import type { Context } from "../../context";
import { chooseMany, type Targets } from "../../shared/choose";
import { localTime } from "../../shared/time";

export function chooseEntries(
  context: Context,
  names: string[],
  choosing: { all?: boolean; accept: Accept },
): Promise<Targets<TrashEntry>> {
  return chooseMany<TrashEntry>(context, names, {
    ...choosing,
    kind: TRASH_ENTRY,
    list: async () => (await context.services.trash()).list(context.work),
    hint: ({ deletedAt }) => localTime(deletedAt) ?? undefined,
  });
}
