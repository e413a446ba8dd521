import { msg } from "../../src/common/messages/message";
import { defineCommandWithoutAccount } from "../definition";
import { jsonFlag, yesFlag } from "../flags";
import type { Io } from "../io/io";
import { loginJson } from "../json/account";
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
    const { url, category, caFile, fingerprint, apiKey } = flags;
    const token = flags.tokenStdin ? await readToken(io) : undefined;
    const method = flags.browser ? "browser" : flags.method;
    const signIn = await services.loadSignIn();
    const { status, previousProfile, hasEnvironmentKey } = await io.withProgress((ctx) =>
      signIn.run({ url, category, caFile, fingerprint, method, token, apiKey, confirmed: flags.yes }, ctx),
    );

    const how = status.credential === "api-key" ? ", with an API key" : "";
    io.success(`Signed in to ${status.host} as ${status.user?.name}${how}.`);
    if (previousProfile) io.note(`The current profile is now "${status.profile}". It was "${previousProfile}".`);
    if (hasEnvironmentKey) io.warn("ISARD_TOKEN is set, and commands use it instead.");
    io.print(loginJson(status));
  },
});

function readToken(io: Io): Promise<string> {
  return io.prompter.canAsk ? io.prompter.secret(msg("ask-token")) : io.readStdin(100_000);
}
