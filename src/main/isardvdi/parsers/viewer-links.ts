import type { DeploymentLink } from "../../../common/model";
import { asObject, asString } from "../json";

export async function readViewerLinks(csv: string): Promise<DeploymentLink[]> {
  const { parse } = await import("csv-parse/sync");
  const records: unknown[] = parse(csv, {
    columns: true,
    bom: true,
    skip_empty_lines: true,
    relax_column_count: true,
    relax_quotes: true,
  });
  return records.map(asObject).map((link) => ({
    username: asString(link.username),
    name: asString(link.name),
    email: asString(link.email),
    url: asString(link.url),
    desktopName: asString(link.desktop_name),
  }));
}
