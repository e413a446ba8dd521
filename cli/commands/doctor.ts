import { msg } from "../../src/common/messages/message";
import type { Check } from "../../src/main/services/doctor/doctor";
import type { CheckId, Status } from "../../src/main/services/doctor/finding";
import { defineCommandWithoutAccount } from "../definition";
import { errorJson } from "../failure";
import { jsonFlag } from "../flags";
import type { Color } from "../io/colors";
import type { Io } from "../io/io";
import { plainLine } from "../io/plain-text";
import { tabSeparated } from "../io/table";
import { wrap } from "../io/wrap";

interface CheckJson {
  id: CheckId;
  status: Status;
  code: string;
  message: string;
  next: string | null;
}

const MARKS: Record<Status, [mark: string, color: Color]> = {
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
    "Checks the server, its generation and certificate, the proxy, the clock, your session, the viewer, ssh, the " +
    "bastion and PATH. It signs nobody in and installs nothing. The exit code is 1 if a check fails; a warning " +
    "leaves it 0.",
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
    const checks = found.map(checkJson);
    const isWell = checks.every(({ status }) => status !== "failed");
    const columns = FIELDS.map((header) => ({ header, value: (check: CheckJson) => check[header] }));
    if (io.json) io.print({ ok: isWell, checks });
    else
      io.write(io.stdout.isTTY ? checks.map((check) => paragraph(io, check)).join("") : tabSeparated(columns, checks));
    return isWell ? 0 : 1;
  },
});

function checkJson(check: Check): CheckJson {
  const { id, status } = check;
  if ("detail" in check)
    return { id, status, code: check.detail.code, message: check.detail.text, next: check.fix?.text ?? null };
  const { code, message, next } = errorJson(check.error);
  return { id, status, code, message, next };
}

function paragraph({ outColors: colors, stdout }: Io, { id, status, message, next }: CheckJson): string {
  const [mark, color] = MARKS[status];
  const fit = (text: string): string[] => wrap(plainLine(text), Math.max((stdout.columns || 80) - MARGIN, 20));
  const lines = [...fit(message), ...(next ? fit(`Fix: ${next}`).map(colors.cyan) : [])];
  return `${colors[color](mark)} ${colors.bold(id.padEnd(MARGIN - 2))}${lines.join(`\n${" ".repeat(MARGIN)}`)}\n`;
}
