import { Reminders } from "../../src/main/services/updates/reminders";
import { findSource } from "../../src/main/services/updates/source";
import { defineCommandWithoutAccount } from "../definition";

export default defineCommandWithoutAccount({
  name: "update-check",
  hidden: true,
  summary: "Note the latest release, for a later command to announce",
  async run({ services, signal }) {
    const source = await findSource(services.frontEnd.environment);
    if (!source) return;
    await new Reminders(services.storage, source.url).checkIfDue(async () => {
      const updater = await services.loadUpdater();
      return (await updater.update({ check: true }, { signal })).version;
    });
  },
});
