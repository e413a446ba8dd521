import { msg } from "../../src/common/messages/message";
import { API_KEY_DAYS, confirmApiKey } from "../../src/main/services/account/api-key";
import type { BaseContext } from "../context";
import { defineCommandWithoutAccount } from "../definition";
import { jsonFlag, yesFlag } from "../flags";
import { accountJson } from "../shared/account-json";
import { caFileFlag, categoryFlag } from "../shared/server-flags";

export default defineCommandWithoutAccount({
  name: "login",
  group: "Account",
  summary: "Sign in, for the CLI and the app alike",
  description:
    "Takes ISARD_USERNAME and ISARD_PASSWORD for the server's own form, or GENCAT_USERNAME and GENCAT_PASSWORD for " +
    "a school's Microsoft account, from the environment or from .env; otherwise it asks. A password is sent once " +
    "and never stored. The server keeps one session per user, so this signs its web page out.",
  flags: {
    url: { value: "address", help: "The server; it becomes the current profile", single: true },
    category: categoryFlag,
    caFile: caFileFlag,
    fingerprint: { value: "sha256", help: "Trust the self-signed certificate with this fingerprint" },
    method: {
      value: "method",
      help: "The server's own form, or a Microsoft account without a browser",
      choices: ["form", "saml"],
      conflicts: ["browser", "tokenStdin"],
    },
    browser: { help: "Sign in in a browser window; works with MFA", conflicts: ["tokenStdin"] },
    tokenStdin: { help: "Read a login token or an API key from the standard input" },
    apiKey: { help: "Keep an API key instead of a session (teachers); replaces your previous key" },
    yes: yesFlag,
    json: jsonFlag,
  },
  examples: [
    ["isard login", "Sign in to the current server, at first Gencat's"],
    ["isard login --url isard.school.example --browser", "Sign in to another server, with MFA"],
  ],
  async run({ services, io }, _args, flags) {
    const { url, category, caFile, fingerprint } = flags;
    if (flags.apiKey && flags.yes) io.warn(msg("api-key-warning").text);
    else if (flags.apiKey) await confirmApiKey(io.prompter);
    const token = flags.tokenStdin ? await readToken(io) : undefined;
    const method = flags.browser ? "browser" : flags.method;
    const apiKeyDays = flags.apiKey ? API_KEY_DAYS : undefined;

    const profiles = services.profiles;
    const before = (await profiles.list()).current;
    const signIn = await services.loadSignIn();
    const profile = await io.withProgress((ctx) =>
      signIn.run({ url, category, caFile, fingerprint, method, token, apiKeyDays }, ctx),
    );

    const status = await services.storedAccount.status(profile);
    const how = status.credential === "api-key" ? ", with an API key" : "";
    io.success(`Signed in to ${status.host} as ${status.user?.name}${how}.`);
    const after = (await profiles.list()).current;
    if (before && after !== before) io.note(`The current profile is now "${after}". It was "${before}".`);
    if (services.frontEnd.environment.env.ISARD_TOKEN) io.warn("ISARD_TOKEN is set, and commands use it instead.");
    io.print(accountJson(status));
  },
});

function readToken(io: BaseContext["io"]): Promise<string> {
  return io.prompter.canAsk ? io.prompter.secret(msg("ask-token")) : io.readStdin(100_000);
}
