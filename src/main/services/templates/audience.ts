import { IsardError } from "../../../common/errors";
import type { Audience } from "../../../common/model";

type Ids = Record<keyof Audience, string[]>;

export function changeAudience({ groups, users }: Audience, action: "add" | "remove", ids: Ids): Audience {
  if (groups === "everybody" || users === "everybody") throw new IsardError("share-with-everybody");
  const change = (current: string[], named: string[]): string[] =>
    action === "add" ? [...new Set([...current, ...named])] : current.filter((id) => !named.includes(id));
  return { groups: change(groups, ids.groups), users: change(users, ids.users) };
}
