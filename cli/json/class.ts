import type { Deployment } from "../../src/common/model";
import type { ClassDesktop } from "../../src/main/services";

/** The `--json` fields of a class. */
export function classJson(deployment: Deployment): Record<string, unknown> {
  const { id, name, description, desktopName, templateName, visible, total, started, owned } = deployment;
  return { id, name, description, desktopName, templateName, visible, total, started, owned };
}

export function classWithDesktopsJson(deployment: Deployment, desktops: ClassDesktop[]): object {
  return { ...classJson(deployment), desktops: desktops.map(studentJson) };
}

export function deletedClassJson({ id, name }: Deployment, permanent: boolean): object {
  return { id, name, permanent };
}

/** The `--json` fields of a student's desktop. */
export function studentJson(desktop: ClassDesktop): Record<string, unknown> {
  const { id, usernameLabel, username, student, mine, teacher, state, stateReason, ip } = desktop;
  return { id, name: usernameLabel, student: { ...student, username }, mine, teacher, state, stateReason, ip };
}
