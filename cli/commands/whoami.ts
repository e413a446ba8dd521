import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { whoamiJson } from "../json/account";

const CREDENTIALS = { session: "session", "api-key": "API key", environment: "API key from ISARD_TOKEN" } as const;

export default defineCommand({
  name: "whoami",
  group: "Account",
  summary: "Show who is signed in, and where",
  flags: { json: jsonFlag },
  async run({ account, io, ctx }) {
    const current = await account.currentUser(ctx);
    const { user, generation } = current;
    const { profile, origin, credential } = current.status;
    io.printFields(whoamiJson(current), [
      ["Name", user.name],
      ["User name", user.username],
      ["E-mail", user.email],
      ["Role", user.role],
      ["Category", user.category.name],
      ["Group", user.group.name],
      ["Server", `${origin} (API ${generation})`],
      ["Profile", profile],
      ["Signed in by", credential && CREDENTIALS[credential]],
    ]);
  },
});
