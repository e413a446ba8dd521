import type { ClassCopyResult, Collection } from "../../src/main/services";
import { errorJson } from "./error";

/** The fields that the results of `hand-out` and `collect` share. */
function classCopyJson({ guest, status, report, error }: ClassCopyResult) {
  const { id, username, label, student, machine } = guest;
  const { files, bytes, renamed } = report;
  return {
    id,
    student: username ?? label,
    studentName: student?.name ?? null,
    machine,
    status,
    files,
    bytes,
    leftOut: report.leftOut.map(({ path, reason }) => ({ path, reason })),
    renamed,
    error: error ? errorJson(error) : null,
  };
}

export function handOutJson(results: ClassCopyResult[]) {
  const rows = results.map((result) => {
    const { unchanged, kept, backups } = result.report;
    return { ...classCopyJson(result), unchanged, kept, backups };
  });
  return { results: rows };
}

export function collectionJson({ folder, results }: Collection) {
  return { folder, results: results.map((result) => ({ ...classCopyJson(result), missing: result.report.missing })) };
}
