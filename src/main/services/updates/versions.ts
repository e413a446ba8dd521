import compare from "semver/functions/compare";
import { IsardError } from "../../../common/errors";
import { PRODUCT } from "../../system/product";

/** A semantic version. Build metadata is not allowed, since versions also name folders and addresses. */
export const VERSION = /^(?:0|[1-9]\d{0,8})(?:\.(?:0|[1-9]\d{0,8})){2}(?:-[a-z]{1,20}(?:\.(?:0|[1-9]\d{0,8}))?)?$/;

export function parseVersion(typed: string): string {
  const version = typed.trim().replace(/^v/i, "");
  if (!VERSION.test(version)) throw new IsardError("update-version-invalid", { version: typed.slice(0, 60) });
  return version;
}

export function isNewer(version: string): boolean {
  return compare(version, PRODUCT.version) > 0;
}
