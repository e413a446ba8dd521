import { isIsardError } from "../../../common/errors";
import type { Generation } from "../../../common/model";
import { SignedInTransport } from "../../isardvdi/signed-in-transport";
import type { Transport } from "../../isardvdi/transport";
import type { Services } from "../container";

/** Signs in first if a command may, so that a server nobody is signed in to is never contacted. */
export async function openTransport(services: Services): Promise<Transport> {
  const [profiles, session, connector] = await Promise.all([
    services.profiles(),
    services.session(),
    services.connector(),
  ]);
  await session.user(services.host.signal);
  const profile = await profiles.current();
  const detect = async (signal?: AbortSignal): Promise<Generation> => {
    const { detectGeneration } = await import("../../isardvdi/detect");
    const generation = await detectGeneration(connector, profile.origin, signal);
    await profiles.keepGeneration(profile, generation).catch((error: unknown) => {
      // With ISARD_TOKEN, a command works from a home that cannot be written to.
      if (!isIsardError(error, "storage-unwritable", "disk-full")) throw error;
    });
    return generation;
  };
  const generation = profile.generation ?? (await detect(services.host.signal));
  return new SignedInTransport(profile.origin, generation, connector, session, detect);
}
