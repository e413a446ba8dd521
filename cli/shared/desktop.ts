import type { Desktop } from "../../src/common/model";
import { isOff, isRunning } from "../../src/common/states";
import type { Color } from "../io/colors";
import { desktopJson } from "../json/desktop";
import type { Presentation } from "./batch-output";

export function stateColor(desktop: Pick<Desktop, "state">): Color | undefined {
  if (desktop.state === "Failed") return "red";
  if (isRunning(desktop)) return "green";
  return isOff(desktop) ? undefined : "yellow";
}

export function desktopKind({ temporary, deploymentId }: Desktop): "temporary" | "class" | "personal" {
  if (temporary) return "temporary";
  return deploymentId ? "class" : "personal";
}

export function stateText({ state, ip }: Desktop): string {
  return ip && state === "Started" ? `${state} (${ip})` : state;
}

/** How a command prints a result that is the desktop's new state. */
export const NEW_STATE: Presentation<Desktop, Desktop> = { json: desktopJson, text: stateText };
