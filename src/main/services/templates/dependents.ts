import { IsardError } from "../../../common/errors";
import { type Message, msg } from "../../../common/messages/message";
import type { Named } from "../../../common/model";
import { listNames } from "../names/resolve";

type Dependent = Named & { kind: string };

/** Says what is deleted with a template. It throws if some of that is another user's, since the server then refuses. */
export function describeDependents({ name }: Named, dependents: Dependent[]): Message[] {
  const hidden = dependents.filter(({ kind }) => kind === "hidden");
  if (hidden.length > 0) throw new IsardError("template-used-by-others", { name, count: hidden.length });
  const classes = dependents.filter(({ kind }) => kind === "deployment");
  const others = dependents.filter(({ kind }) => kind !== "deployment");
  return [
    classes.length > 0 && msg("template-deletes-classes", { count: classes.length, names: distinctNames(classes) }),
    others.length > 0 && msg("template-deletes-dependents", { count: others.length, names: distinctNames(others) }),
  ].filter((detail) => detail !== false);
}

/** Lists each name once, since all the desktops of a class have the same. */
function distinctNames(items: Named[]): string {
  return listNames([...new Map(items.map((item) => [item.name, item])).values()]);
}
