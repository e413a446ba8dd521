import type { ReadAsset } from "../../src/main/backend/static-files";
import { readBuilt } from "../../src/main/services";

/** The built renderer, which lies beside the built CLI, or inside the single executable. */
export function rendererAssets(): ReadAsset {
  return (name) => readBuilt(`renderer/${name}`);
}
