import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";

const CREDENTIALS = { session: "session", "api-key": "API key", environment: "API key from ISARD_TOKEN" } as const;

export default defineCommand({
  name: "whoami",
  group: "Account",
  summary: "Show who is signed in, and where",
  flags: { json: jsonFlag },
  async run({ services, account, io, signal }) {
    const user = await account.api.user(signal);
    const { profile, origin, credential } = await services.storedAccount.status();
    const api = await account.transport.generation();
    io.printFields({ ...user, profile, url: origin, api, credential }, [
      ["Name", user.name],
      ["User name", user.username],
      ["E-mail", user.email],
      ["Role", user.role],
      ["Category", user.category.name],
      ["Group", user.group.name],
      ["Server", `${origin} (API ${api})`],
      ["Profile", profile],
      ["Signed in by", credential && CREDENTIALS[credential]],
    ]);
  },
});
