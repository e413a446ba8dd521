import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";

export default defineCommand({
  name: "show",
  summary: "Show whether you have an API key, and when it expires",
  description: 'The server never shows the key itself. "isard login --api-key" makes one.',
  flags: { json: jsonFlag },
  async run({ account, io, ctx }) {
    const { exists, expiresAt } = await (await account.loadSettings()).apiKeyStatus(ctx);
    const until = expiresAt ? `, valid until ${expiresAt.slice(0, 10)}` : "";
    io.print({ exists, expiresAt }, exists ? `You have an API key${until}.` : "The server lists no API key for you.");
  },
});
