import type { ViewerLink } from "../../../common/model";
import { row, text } from "./fields";

export async function readViewerLinks(csv: string): Promise<ViewerLink[]> {
  const { parse } = await import("csv-parse/sync");
  const records: unknown[] = parse(csv, {
    columns: true,
    bom: true,
    skip_empty_lines: true,
    relax_column_count: true,
    relax_quotes: true,
  });
  return records.map(row).map((link) => ({
    username: text(link.username),
    name: text(link.name),
    email: text(link.email),
    url: text(link.url),
  }));
}
