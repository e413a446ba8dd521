import type { CidataRequest } from "../../../src/main/services/seeds/seed-files";
import type { Context } from "../../context";
import { reportWritten } from "./written";

export async function run({ services, io, work }: Context, flags: CidataRequest): Promise<void> {
  const seedFiles = await services.seedFiles();
  reportWritten(io, await seedFiles.cidata(flags, work));
}
