import type { PublishRequest } from "../../../src/main/services/seeds/publisher";
import type { CommandContext } from "../../context";

export async function run(
  { services, io, ctx }: CommandContext,
  flags: PublishRequest & { passwordStdin?: boolean },
): Promise<void> {
  const password = flags.passwordStdin ? await io.readStdin() : flags.password;
  const publisher = await services.seedPublisher();
  const seed = await publisher.publish({ ...flags, password }, ctx);
  io.print(seed, seed.url);
}
