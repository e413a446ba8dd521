import { join } from "node:path";
import { spreadsheetCsv } from "../../system/csv";
import { fileError, writeAtomically } from "../../system/files";
import type { ClassCopyResult } from "./class-copy";
import { MANIFEST_FILE } from "./folder-names";
import type { GuestTarget } from "./select";
import { toUnicode } from "./ssh/transfer/path-bytes";

const COLUMNS = ["student", "name", "machine", "status", "folder", "path", "size", "time", "sha256", "note"] as const;

type Row = Partial<Record<(typeof COLUMNS)[number], string>>;

/** Writes a collection's manifest: a row for each file that was collected or left out, and at least one for each guest. */
export async function writeManifest(
  folder: string,
  results: readonly ClassCopyResult[],
  unfinished: readonly GuestTarget[] = [],
): Promise<void> {
  const rows: Row[] = [
    ...results.flatMap((result) => {
      const shared = { ...guestCells(result.guest), status: result.status };
      return resultRows(result).map((row) => ({ ...shared, ...row }));
    }),
    ...unfinished.map((guest) => ({ ...guestCells(guest), status: "unfinished" })),
  ];
  const csv = spreadsheetCsv(
    [[...COLUMNS], ...rows.map((row) => COLUMNS.map((column) => toUnicode(row[column] ?? "")))],
    ",",
  );
  const path = join(folder, MANIFEST_FILE);
  await writeAtomically(path, csv, 0o644).catch((error: unknown) => Promise.reject(fileError(error, path)));
}

function guestCells({ username, student, label, machine, collectionFolder }: GuestTarget): Row {
  return { student: username ?? label, name: student?.name, machine, folder: collectionFolder };
}

function resultRows({ report, error, lateSeconds }: ClassCopyResult): Row[] {
  const rows: Row[] = [
    ...report.copied.map(({ path, size, modifiedAt, sha256 }) => ({ path, size: `${size}`, time: modifiedAt, sha256 })),
    ...report.leftOut.map(({ path, reason }) => ({ path, note: `left out: ${reason}` })),
    ...report.renamed.map(({ path, to }) => ({ note: `"${path}" was saved as "${to}"` })),
    ...report.missing.map((path) => ({ note: `not found: ${path}` })),
    ...(lateSeconds ? [{ note: `collected ${lateSeconds} s after the bell` }] : []),
    ...(error ? [{ note: error.message }] : []),
  ];
  return rows.length > 0 ? rows : [{}];
}
