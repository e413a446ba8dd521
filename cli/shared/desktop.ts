import { IsardError } from "../../src/common/errors";
import type { Desktop } from "../../src/common/model";
import { isOff, isRunning } from "../../src/common/states";
import { DESKTOP } from "../../src/main/services/desktops/desktops";
import type { CommandContext } from "../context";
import type { Color } from "../io/colors";
import type { Presentation } from "./batch-output";
import { chooseMany, chooseOne, type Source, type Targets } from "./choose";

type Choosing = Pick<Source<Desktop>, "accept" | "pickerFilter">;

export function chooseDesktop(context: CommandContext, name: string | undefined, choosing: Choosing): Promise<Desktop> {
  return chooseOne(context, name, { ...desktopSource(context, name === undefined ? [] : [name]), ...choosing });
}

export function chooseDesktops(
  context: CommandContext,
  names: readonly string[],
  choosing: Choosing & { all?: boolean },
): Promise<Targets<Desktop>> {
  return chooseMany(context, names, { ...desktopSource(context, names), ...choosing });
}

function desktopSource({ account, ctx }: CommandContext, names: readonly string[]): Omit<Source<Desktop>, "accept"> {
  const list = async (): Promise<Desktop[]> => {
    const desktops = await account.desktops.list(ctx);
    for (const name of names) refuseGuestUser(desktops, name);
    return desktops;
  };
  return { kind: DESKTOP, list, hint: ({ state }) => state };
}

/** `root@web`, as in ssh. Taken for a typo, it would open another user's shell without saying so. */
function refuseGuestUser(desktops: readonly Desktop[], typed: string): void {
  const host = /^[\w.-]+@(.+)$/.exec(typed)?.[1];
  if (host === undefined || desktops.some(({ name }) => name.includes("@"))) return;
  throw new IsardError("usage", {
    problem: "A desktop's name takes no USER@ in front: the bastion signs in as the user that the server holds.",
    hint: `Name it as "${host}". \`isard ssh NAME --user USER --password PASSWORD\` saves another guest user.`,
  });
}

/** A desktop under `--json`. Scripts rely on these fields. */
export function desktopJson(desktop: Desktop): Record<string, unknown> {
  const { id, name, state, stateReason, description, ip, temporary, templateId, deploymentId } = desktop;
  const { viewers, shutdownAt, needsBooking } = desktop;
  const origin = { temporary, templateId, deploymentId };
  return { id, name, state, stateReason, description, ip, ...origin, viewers, shutdownAt, needsBooking };
}

export function stateColor(desktop: Pick<Desktop, "state">): Color | undefined {
  if (desktop.state === "Failed") return "red";
  if (isRunning(desktop)) return "green";
  return isOff(desktop) ? undefined : "yellow";
}

export function desktopKind({ temporary, deploymentId }: Desktop): "temporary" | "class" | "personal" {
  if (temporary) return "temporary";
  return deploymentId ? "class" : "personal";
}

/** For commands whose result is the desktop's new state. */
export const NEW_STATE: Presentation<Desktop, Desktop> = {
  json: desktopJson,
  text: ({ state, ip }) => (ip && state === "Started" ? `${state} (${ip})` : state),
};
