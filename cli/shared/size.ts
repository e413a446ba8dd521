import { formatBytes } from "../../src/common/formats";

export function sizeText({ sizeBytes }: { sizeBytes: number | null }): string | null {
  return sizeBytes === null ? null : formatBytes(sizeBytes);
}
