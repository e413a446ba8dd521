import { IsardError } from "../../../src/common/errors";
import { readCaFile } from "../../../src/main/services/account/server-probe";
import type { CommandContext } from "../../context";

interface AddFlags {
  url?: string;
  category?: string;
  caFile?: string;
}

export async function run(
  context: CommandContext,
  name: string,
  address: string | undefined,
  flags: AddFlags,
): Promise<void> {
  const { services, io } = context;
  const url = address ?? flags.url;
  if (!url)
    throw new IsardError("usage", { problem: "The server's address is missing.", hint: "Give it after the name." });
  const ca = flags.caFile === undefined ? undefined : readCaFile(services.host.environment, flags.caFile);
  const profile = await (await services.profiles()).add(name, url, { category: flags.category, ca });
  io.success(`Saved ${profile.origin} as "${profile.name}". Sign in with \`isard login --profile ${profile.name}\`.`);
  io.print({ name: profile.name, url: profile.origin });
}
