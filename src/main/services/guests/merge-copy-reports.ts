import { type CopyPlan, pathOf } from "./ssh/transfer/plan";
import { type CopyReport, isLinkOrSpecial, type LeftOut } from "./ssh/transfer/report";

/** The report of a student's folder in a collection, after a second try that followed `plan` and replaced nothing. */
export function mergeCopyReports(first: CopyReport, second: CopyReport, plan: CopyPlan): CopyReport {
  const copied = lastOfEachPath([...first.copied, ...second.copied]);
  const copiedPaths = new Set(copied.map(({ path }) => path));
  const planned = new Set([...plan.files, ...plan.folders.flat()].map(pathOf));
  // A file that the first try left out, and that the guest no longer has, is still missing from the collection.
  const vanished = first.leftOut
    .filter((entry) => !isLinkOrSpecial(entry) && !planned.has(entry.path))
    .map(({ path, source }): LeftOut => ({ path, source, reason: "vanished" }));
  return {
    ...second,
    copied,
    files: copied.length,
    bytes: copied.reduce((sum, { size }) => sum + size, 0),
    leftOut: lastOfEachPath([...vanished, ...second.leftOut]).filter(({ path }) => !copiedPaths.has(path)),
    renamed: lastOfEachPath([...first.renamed, ...second.renamed]),
    kept: [],
  };
}

function lastOfEachPath<Entry extends { path: string }>(entries: Entry[]): Entry[] {
  return [...new Map(entries.map((entry) => [entry.path, entry])).values()];
}
