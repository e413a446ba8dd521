import type { CheckResult } from "../../src/main/services";
import { errorJson } from "./error";

export interface CheckJson {
  id: CheckResult["id"];
  status: CheckResult["status"];
  code: string;
  message: string;
  next: string | null;
}

export function doctorJson(checks: CheckResult[]): { ok: boolean; checks: CheckJson[] } {
  return { ok: checks.every(({ status }) => status !== "failed"), checks: checks.map(checkJson) };
}

function checkJson(check: CheckResult): CheckJson {
  const { id, status } = check;
  if ("detail" in check)
    return { id, status, code: check.detail.code, message: check.detail.text, next: check.fix?.text ?? null };
  const { code, message, next } = errorJson(check.error);
  return { id, status, code, message, next };
}
