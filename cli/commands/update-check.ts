import { Reminders } from "../../src/main/services/updates/reminders";
import { findSource } from "../../src/main/services/updates/source";
import type { CommandContext } from "../context";

export async function run({ services, signal }: CommandContext): Promise<void> {
  const source = await findSource(services.host.environment);
  if (!source) return;
  await new Reminders(services.storage, source.url).checkIfDue(async () => {
    const updater = await services.updater();
    return (await updater.update({ check: true }, { signal })).version;
  });
}
