import type { ReadAsset } from "../../src/main/backend/static-files";
import { readBuildFile } from "../../src/main/services";

/** Reads the built renderer's files, which are beside the built CLI or inside the single executable. */
export function rendererAssets(): ReadAsset {
  return (name) => readBuildFile(`renderer/${name}`);
}
