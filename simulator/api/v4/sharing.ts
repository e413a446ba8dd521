import * as z from "zod/mini";
import type { Allowed } from "../../state/types";
import { bodyOf, idsOrNobody } from "../input";
import { groupsAround } from "../people";
import type { Call } from "../route";
import type { Json } from "../shapes/common";

export const groupsAndUsers = z.partial(z.object({ groups: idsOrNobody, users: idsOrNobody }));

export function sharingOf(call: Call, { groups, users }: Allowed): Json {
  return { selected: { groups, users }, available_groups: groupsAround(call).map(({ id, name }) => ({ id, name })) };
}

export function sharingChanges(call: Call): Partial<Allowed> {
  return bodyOf(call, groupsAndUsers);
}
