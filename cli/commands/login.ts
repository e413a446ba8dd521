import { msg } from "../../src/common/messages/message";
import { API_KEY_DAYS, confirmApiKey } from "../../src/main/services/account/api-key";
import type { CommandContext } from "../context";
import { accountJson } from "../shared/account-json";

interface LoginFlags {
  url?: string;
  category?: string;
  caFile?: string;
  fingerprint?: string;
  method?: "form" | "saml";
  browser?: boolean;
  tokenStdin?: boolean;
  apiKey?: boolean;
  yes?: boolean;
}

export async function run({ services, io }: CommandContext, flags: LoginFlags): Promise<void> {
  const { url, category, caFile, fingerprint } = flags;
  if (flags.apiKey && flags.yes) io.warn(msg("api-key-warning").text);
  else if (flags.apiKey) await confirmApiKey(io.prompter);
  const token = flags.tokenStdin ? await readToken(io) : undefined;
  const method = flags.browser ? "browser" : flags.method;
  const apiKeyDays = flags.apiKey ? API_KEY_DAYS : undefined;

  const profiles = await services.profiles();
  const before = (await profiles.list()).current;
  const signIn = await services.signIn();
  const profile = await io.withProgress((ctx) =>
    signIn.run({ url, category, caFile, fingerprint, method, token, apiKeyDays }, ctx),
  );

  const status = await (await services.account()).status(profile);
  const how = status.credential === "api-key" ? ", with an API key" : "";
  io.success(`Signed in to ${status.host} as ${status.user?.name}${how}.`);
  const after = (await profiles.list()).current;
  if (before && after !== before) io.note(`The current profile is now "${after}". It was "${before}".`);
  if (services.host.environment.env.ISARD_TOKEN) io.warn("ISARD_TOKEN is set, and commands use it instead.");
  io.print(accountJson(status));
}

function readToken(io: CommandContext["io"]): Promise<string> {
  return io.prompter.canAsk ? io.prompter.secret(msg("ask-token")) : io.readStdin(100_000);
}
