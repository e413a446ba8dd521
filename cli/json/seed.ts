import type { PublishedSeed, WrittenSeed } from "../../src/main/services";

/** The `--json` fields of a seed image that was written to a file. */
export function writtenSeedJson({ path, sizeBytes, label }: WrittenSeed): object {
  return { path, sizeBytes, label };
}

/** The `--json` fields of a published seed: the seed server's whole reply, which has at least `url`. */
export function publishedSeedJson(seed: PublishedSeed): object {
  return seed;
}
