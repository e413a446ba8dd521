import type { Desktop, Settings } from "../../src/common/model";
import type { FoundDesktop } from "../../src/main/services";

/** The `--json` fields of a desktop. */
export function desktopJson(desktop: FoundDesktop): Record<string, unknown> {
  const { id, name, state, stateReason, description, ip, temporary, templateId, deploymentId } = desktop;
  const { viewers, shutdownAt, needsBooking } = desktop;
  const origin = { temporary, templateId, deploymentId };
  return {
    id,
    name,
    state,
    stateReason,
    description,
    ip,
    ...origin,
    viewers,
    shutdownAt,
    needsBooking,
    ...studentFields(desktop),
  };
}

/** The fields of a desktop that was chosen with `--deployment`. */
function studentFields({ inClass }: FoundDesktop): object | undefined {
  if (!inClass) return undefined;
  const { desktopName, student, username, machine } = inClass;
  return { name: desktopName, student: { ...student, username }, username, machine };
}

/** The `--json` fields of `show`. */
export function desktopDetailsJson(
  desktop: Desktop,
  { hardware, credentials }: Settings,
  diskGiB: number | null,
  withPassword?: boolean,
): object {
  return {
    ...desktopJson(desktop),
    hardware,
    diskGiB,
    interfaces: desktop.interfaces ?? [],
    guest: withPassword ? credentials : { username: credentials.username },
  };
}

/** The `--json` fields of `edit`. */
export function editedDesktopJson(
  desktop: Desktop,
  { name, description, hardware, viewers }: Settings,
  diskGiB?: number,
): object {
  return { ...desktopJson(desktop), name, description, hardware, viewers, diskGiB };
}
