import { Reminders } from "../../src/main/services/updates/reminders";
import { findSource } from "../../src/main/services/updates/source";
import type { Context } from "../context";

export async function run({ services, signal }: Context): Promise<void> {
  const source = await findSource(services.host.computer);
  if (!source) return;
  await new Reminders(services.storage, source.url).checkIfDue(async () => {
    const updater = await services.updater();
    return (await updater.update({ check: true }, { signal })).version;
  });
}
