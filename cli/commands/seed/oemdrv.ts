import type { CommandContext } from "../../context";
import { reportWritten } from "./written";

export async function run(
  { services, io }: CommandContext,
  flags: { kickstart: string; output: string },
): Promise<void> {
  const seedFiles = await services.seedFiles();
  reportWritten(io, await seedFiles.oemdrv(flags));
}
