import { formatBytes } from "../../../src/common/formats";
import type { WrittenSeed } from "../../../src/main/services/seeds/seed-files";
import type { Io } from "../../io/io";

export function reportWritten(io: Io, seed: WrittenSeed): void {
  io.print(seed);
  if (io.json) return;
  io.success(`Wrote ${seed.path} (${seed.label}, ${formatBytes(seed.sizeBytes)}).`);
  io.note("Put it at a public https address, then run: isard template create --seed-url URL");
}
