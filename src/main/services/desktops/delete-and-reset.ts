import { IsardError } from "../../../common/errors";
import { type Message, msg } from "../../../common/messages/message";
import type { Desktop } from "../../../common/model";
import { isOff, isTeacher } from "../../../common/states";
import type { IsardApi } from "../../isardvdi/api";
import { listNames } from "../names/resolve";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import { type Outcome, runBatch } from "../operations/run-on-many";
import { changeOnce } from "../operations/send-once";
import type { Desktops } from "./desktops";
import type { WaitOptions } from "./power";

export interface DeleteOptions extends ConfirmOptions {
  permanent?: boolean;
  /** The person did not type the name in full, so Enter alone must not delete. */
  inexactName?: boolean;
}

export interface Deletion {
  /** False when it went to the trash. */
  permanent: boolean;
}

/** What destroys a desktop's disk. Each action says what will happen, and asks. */
export class DesktopRemover {
  constructor(
    private readonly api: IsardApi,
    private readonly desktops: Desktops,
    private readonly server: string,
  ) {}

  async delete(desktops: readonly Desktop[], deleting: DeleteOptions): Promise<Outcome<Desktop, Deletion>[]> {
    if (desktops.length === 0) return [];
    const { permanent = false, inexactName, signal } = deleting;
    const usesTrash = !permanent && (await this.api.hasTrash(signal));
    const isLost = (desktop: Desktop): boolean => !usesTrash || desktop.temporary || desktop.deploymentId !== null;

    const names = { names: listNames(desktops), server: this.server };
    const question = desktops.every(isLost)
      ? msg("delete-for-good-question", names)
      : msg(desktops.some(isLost) ? "delete-mixed-question" : "delete-question", names);
    const details = deletionDetails(desktops, usesTrash);
    if (!permanent && !usesTrash) details.unshift(msg("delete-no-trash"));
    const isMild = desktops.length === 1 && !inexactName && !permanent && details.length === 0;
    await confirmDestructive({ question, details, defaultsToYes: isMild }, deleting);

    const run = async (desktop: Desktop): Promise<Deletion> => {
      await changeOnce(
        () => this.api.deleteDesktop(desktop, permanent, signal),
        async () => (await this.api.desktops(signal)).every(({ id }) => id !== desktop.id),
        signal,
      );
      return { permanent: isLost(desktop) };
    };
    return runBatch(desktops, { run }, deleting);
  }

  /** Refuses what the server would, before a running desktop is shut down for nothing. */
  async reset(desktop: Desktop, ctx: ConfirmOptions & WaitOptions): Promise<Desktop> {
    const { name } = desktop;
    if (!desktop.templateId || desktop.temporary) throw new IsardError("reset-impossible", { name });
    if (!desktop.permissions.includes("recreate") && !isTeacher(await this.api.user(ctx.signal))) {
      throw new IsardError("reset-not-allowed", { name });
    }
    const question = msg("reset-question", { name, server: this.server });
    const details = [msg("reset-loses-files"), ...(isOff(desktop) ? [] : [msg("reset-stops-first")])];
    await confirmDestructive({ question, details }, ctx);
    return this.desktops.reset(desktop, ctx);
  }
}

function deletionDetails(desktops: readonly Desktop[], usesTrash: boolean): Message[] {
  const cases = [
    ["delete-cuts-power", desktops.filter((desktop) => !isOff(desktop))],
    ["delete-temporary-skips-trash", desktops.filter(({ temporary }) => usesTrash && temporary)],
    ["delete-class-skips-trash", desktops.filter(({ deploymentId }) => usesTrash && deploymentId !== null)],
  ] as const;
  return cases.flatMap(([code, found]) => (found.length > 0 ? [msg(code, { names: listNames(found) })] : []));
}
