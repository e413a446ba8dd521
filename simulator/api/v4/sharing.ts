import * as z from "zod/mini";
import type { Allowed } from "../../state/types";
import { bodyOf, idsOrNobody } from "../input";
import { groupsInCategory } from "../people";
import type { RouteContext } from "../route";
import type { Json } from "../shapes/common";

export const groupsAndUsers = z.partial(z.object({ groups: idsOrNobody, users: idsOrNobody }));

export function sharingOf(call: RouteContext, { groups, users }: Allowed): Json {
  return {
    selected: { groups, users },
    available_groups: groupsInCategory(call).map(({ id, name }) => ({ id, name })),
  };
}

export function sharingChanges(call: RouteContext): Partial<Allowed> {
  return bodyOf(call, groupsAndUsers);
}
