import type { Quota, QuotaItem } from "../../src/common/model";
import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import type { Column } from "../io/table";

const LABELS: Record<QuotaItem, string> = {
  desktops: "Desktops",
  temporary: "Temporary desktops",
  running: "Running desktops",
  vcpus: "vCPUs running",
  memoryGiB: "Memory running (GiB)",
  templates: "Templates",
  media: "Media",
  diskGiB: "Disk (GiB)",
};

type Row = Quota[QuotaItem] & { label: string };

const COLUMNS: Column<Row>[] = [
  { header: "Resource", value: ({ label }) => label },
  {
    header: "Used",
    value: ({ used }) => Number(used.toFixed(1)),
    color: ({ used, limit }) => (limit !== null && used >= limit ? "red" : undefined),
  },
  { header: "Limit", value: ({ limit }) => limit ?? "none" },
];

export default defineCommand({
  name: "quota",
  group: "Account",
  summary: "Show what you use, and your limits",
  flags: { json: jsonFlag },
  async run({ account, io, ctx }) {
    const quota = await account.desktops.quota(ctx);
    const rows = (Object.keys(LABELS) as QuotaItem[]).map((item) => ({ label: LABELS[item], ...quota[item] }));
    await io.printTable(quota, COLUMNS, rows);
  },
});
