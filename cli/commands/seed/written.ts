import { formatBytes } from "../../../src/common/formats";
import type { WrittenSeed } from "../../../src/main/services";
import type { Io } from "../../io/io";
import { writtenSeedJson } from "../../json/seed";

export function reportWritten(io: Io, seed: WrittenSeed): void {
  io.print(writtenSeedJson(seed));
  if (io.json) return;
  io.success(`Wrote ${seed.path} (${seed.label}, ${formatBytes(seed.sizeBytes)}).`);
  io.note("Put it at a public https address, then run: isard template create --seed-url URL");
}
