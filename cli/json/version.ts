import { PRODUCT, type UpdateReport } from "../../src/main/services";

export function versionJson() {
  return { product: PRODUCT.id, version: PRODUCT.version };
}

export function updateJson({ install, current, version, outcome, command }: UpdateReport) {
  return { install, current, version, outcome, command: command ?? null };
}
