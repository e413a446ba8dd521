import { msg } from "../../../common/messages/message";
import type { ViewerLink } from "../../../common/model";
import { machineOf } from "../../../common/names/machines";
import { sortByName } from "../../../common/names/normalize";
import { acceptBeforePrompt, type Ref } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import type { ClassDeps } from "./deps";
import { forEachDeployment } from "./for-each-deployment";
import type { Separator } from "./links-csv";

export interface ClassLinksInput extends ConfirmOptions {
  class: Ref;
  /** Makes new links, after a confirmation, since the old ones stop working. */
  renew?: boolean;
  separator?: Separator;
  /** A file to save the CSV in. */
  output?: string;
}

/** The direct links of a class, each of which opens a student's desktop with no sign-in, and their CSV. */
export async function links(
  { api, classes, host }: ClassDeps,
  input: ClassLinksInput,
  ctx: OperationContext,
): Promise<{ links: ViewerLink[]; csv: string }> {
  const { renew = false, separator, output } = input;
  const accept = renew ? acceptBeforePrompt(input, ctx) : "substring";
  const schoolClass = await classes.one(input.class, { accept }, ctx);
  const { name } = schoolClass;
  if (renew) await confirmDestructive({ question: msg("class-renew-question", { name, server: host }) }, input, ctx);
  const lists = await forEachDeployment(schoolClass, async ({ id }) =>
    (await api.deploymentLinks(id, renew, ctx.signal)).map(({ desktopName, ...link }): ViewerLink => {
      if (schoolClass.machines.length < 2) return link;
      return { ...link, machine: machineOf(schoolClass, { name: desktopName, deploymentId: id }) };
    }),
  );
  const found = sortByName(lists.flat());
  const { linksCsv, saveLinks } = await import("./links-csv");
  if (output !== undefined) await saveLinks(output, found, separator);
  return { links: found, csv: linksCsv(found, separator) };
}
