import type { CidataRequest } from "../../../src/main/services/seeds/seed-files";
import type { CommandContext } from "../../context";
import { reportWritten } from "./written";

export async function run({ services, io, ctx }: CommandContext, flags: CidataRequest): Promise<void> {
  const seedFiles = await services.seedFiles();
  reportWritten(io, await seedFiles.cidata(flags, ctx));
}
