import type { SchoolClass } from "../../src/common/model";
import type { ClassBastionState, ClassDesktop } from "../../src/main/services";

/** The `--json` fields of a class. */
export function classJson(schoolClass: SchoolClass): Record<string, unknown> {
  const { id, name, description, desktopName, templateName, visible, total, started, owned } = schoolClass;
  const machines = schoolClass.machines.map(({ name, desktopName, templateName }) => ({
    name,
    desktopName,
    templateName,
  }));
  return { id, name, description, desktopName, templateName, visible, total, started, owned, machines };
}

export function classWithDesktopsJson(schoolClass: SchoolClass, desktops: ClassDesktop[]): object {
  return { ...classJson(schoolClass), desktops: desktops.map(studentJson) };
}

export function deletedClassJson({ id, name }: SchoolClass, permanent: boolean): object {
  return { id, name, permanent };
}

/** The `--json` fields of a student's desktop. */
export function studentJson(desktop: ClassDesktop): Record<string, unknown> {
  const { id, usernameLabel, username, student, className, machine, mine, teacher, state, stateReason, ip } = desktop;
  return {
    id,
    name: usernameLabel,
    student: { ...student, username },
    class: className,
    machine,
    visible: desktop.visible,
    mine,
    teacher,
    state,
    stateReason,
    ip,
  };
}

export function classBastionJson({
  schoolClass: { id, name },
  ssh,
  sshPort,
  web,
  httpPort,
  httpsPort,
}: ClassBastionState): object {
  return { id, name, ssh, sshPort, web, httpPort, httpsPort };
}
