import { phrase } from "../../src/common/messages/message";
import { API_KEY_DAYS, confirmApiKey } from "../../src/main/services/account/api-key";
import type { Context } from "../context";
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

export async function run({ services, io }: Context, flags: LoginFlags): Promise<void> {
  const { url, category, caFile, fingerprint } = flags;
  if (flags.apiKey && flags.yes) io.warn(phrase("api-key-warning").text);
  else if (flags.apiKey) await confirmApiKey(io.person);
  const token = flags.tokenStdin ? await readToken(io) : undefined;
  const method = flags.browser ? "browser" : flags.method;
  const apiKeyDays = flags.apiKey ? API_KEY_DAYS : undefined;

  const profiles = await services.profiles();
  const before = (await profiles.list()).current;
  const signIn = await services.signIn();
  const profile = await io.withProgress((work) =>
    signIn.run({ url, category, caFile, fingerprint, method, token, apiKeyDays }, work),
  );

  const status = await (await services.account()).status(profile);
  const how = status.credential === "api-key" ? ", with an API key" : "";
  io.success(`Signed in to ${status.host} as ${status.user?.name}${how}.`);
  const after = (await profiles.list()).current;
  if (before && after !== before) io.note(`The current profile is now "${after}". It was "${before}".`);
  if (services.host.computer.env.ISARD_TOKEN) io.warn("ISARD_TOKEN is set, and commands use it instead.");
  io.print(accountJson(status));
}

function readToken(io: Context["io"]): Promise<string> {
  return io.person.canAsk ? io.person.secret(phrase("ask-token")) : io.readStdin(100_000);
}
