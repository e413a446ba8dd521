import type { StudentMark } from "../../../common/checks";
import { isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { SchoolClass } from "../../../common/model";
import type { GuestsDeps } from "../guests/deps";
import type { OperationContext } from "../operations/operation-context";

export interface EmailOptions {
  /** Allows making a direct link to every desktop, which is the only way in which server 16 gives the addresses. */
  makeLinks?: boolean;
}

/** E-mail addresses by user name. A refusal is only a notice, so that it costs no marks. */
export async function loadEmails(
  { api }: GuestsDeps,
  { id }: SchoolClass,
  { makeLinks }: EmailOptions,
  { signal, prompter }: OperationContext,
): Promise<Map<string, string>> {
  try {
    const found =
      (await api.deploymentEmails(id, signal)) ?? (makeLinks ? await api.deploymentLinks(id, false, signal) : []);
    return new Map(found.map(({ username, email }) => [username, email]));
  } catch (error) {
    if (!isIsardError(error)) throw error;
    if (!signal?.aborted) prompter?.notify(msg("check-emails-failed", { reason: error.message }));
    return new Map();
  }
}

export function withEmails(students: StudentMark[], emails: ReadonlyMap<string, string>): StudentMark[] {
  return students.map((student) => ({ ...student, email: emails.get(student.student) || student.email }));
}
