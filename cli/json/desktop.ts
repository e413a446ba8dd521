import type { Desktop, Settings } from "../../src/common/model";

/** The `--json` fields of a desktop. */
export function desktopJson(desktop: Desktop): Record<string, unknown> {
  const { id, name, state, stateReason, description, ip, temporary, templateId, deploymentId } = desktop;
  const { viewers, shutdownAt, needsBooking } = desktop;
  const origin = { temporary, templateId, deploymentId };
  return { id, name, state, stateReason, description, ip, ...origin, viewers, shutdownAt, needsBooking };
}

/** The `--json` fields of `show`. */
export function desktopDetailsJson(
  desktop: Desktop,
  { hardware, credentials }: Settings,
  withPassword?: boolean,
): object {
  return { ...desktopJson(desktop), hardware, guest: withPassword ? credentials : { username: credentials.username } };
}

/** The `--json` fields of `edit`. */
export function editedDesktopJson(desktop: Desktop, { name, description, hardware }: Settings): object {
  return { ...desktopJson(desktop), name, description, hardware };
}
