import { msg } from "../../src/common/messages/message";
import { defineCommandWithoutAccount } from "../definition";
import { jsonFlag } from "../flags";
import type { Color } from "../io/colors";
import type { Io } from "../io/io";
import { plainLine } from "../io/plain-text";
import { tabSeparated } from "../io/table";
import { wrap } from "../io/wrap";
import { type CheckJson, doctorJson } from "../json/doctor";

const MARKS: Record<CheckJson["status"], [mark: string, color: Color]> = {
  ok: ["✓", "green"],
  warning: ["!", "yellow"],
  failed: ["✗", "red"],
  skipped: ["-", "dim"],
};
const FIELDS = ["id", "status", "message", "next"] as const;
const MARGIN = 15;

export default defineCommandWithoutAccount({
  name: "doctor",
  group: "Tools",
  summary: "Check your setup, and say how to fix what is wrong",
  description:
    "Checks the server, its generation and certificate, the proxy, the clock, your session, the viewer, the " +
    "SPICE port, ssh, the bastion or the VPN, and PATH. It signs nobody in and installs nothing. The exit code is 1 " +
    "if a check fails; a warning leaves it 0.",
  flags: { json: jsonFlag },
  examples: [
    ["isard doctor", "Check the current profile"],
    ["isard doctor --debug", "Also show each request, for a bug report"],
  ],
  async run({ services, io }) {
    const doctor = await services.loadDoctor();
    const found = await io.withProgress((ctx) => {
      if (io.stderr.isTTY) ctx.progress?.({ step: msg("doctor-checking") });
      return doctor.examine(ctx);
    });
    const report = doctorJson(found);
    const { checks } = report;
    const columns = FIELDS.map((header) => ({ header, value: (check: CheckJson) => check[header] }));
    if (io.json) io.print(report);
    else
      io.write(io.stdout.isTTY ? checks.map((check) => paragraph(io, check)).join("") : tabSeparated(columns, checks));
    return report.ok ? 0 : 1;
  },
});

function paragraph({ outColors: colors, stdout }: Io, { id, status, message, next }: CheckJson): string {
  const [mark, color] = MARKS[status];
  const fit = (text: string): string[] => wrap(plainLine(text), Math.max((stdout.columns || 80) - MARGIN, 20));
  const lines = [...fit(message), ...(next ? fit(`Fix: ${next}`).map(colors.cyan) : [])];
  return `${colors[color](mark)} ${colors.bold(id.padEnd(MARGIN - 2))}${lines.join(`\n${" ".repeat(MARGIN)}`)}\n`;
}
