import { join } from "node:path";
import { assetsIn, type ReadAsset } from "../../src/main/router/page";

/** The built renderer, which lies beside the built CLI. */
export function rendererAssets(): ReadAsset {
  return assetsIn(join(__dirname, "..", "renderer"));
}
