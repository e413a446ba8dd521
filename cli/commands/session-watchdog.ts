import { defineCommandWithoutAccount } from "../definition";

export default defineCommandWithoutAccount({
  name: "session-watchdog",
  hidden: true,
  summary: "Revoke the window's in-memory session if the window crashes",
  async run({ services, io }) {
    await (await services.loadSignOut()).runWatchdog({ input: io.stdin });
  },
});
