import type { ReadAsset } from "../../src/main/router/page";
import { readBuilt } from "../../src/main/system/self";

/** The built renderer, which lies beside the built CLI, or inside the single executable. */
export function rendererAssets(): ReadAsset {
  return (name) => readBuilt(`renderer/${name}`);
}
