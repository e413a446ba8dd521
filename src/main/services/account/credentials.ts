import { stat } from "node:fs/promises";
import { join } from "node:path";
import type { Credentials } from "../../isardvdi/auth/auth-api";
import type { Environment } from "../../system/environment";
import { ignoreMissing, readUserFile } from "../../system/files";
import { decodeText } from "../../system/text";

export type EnvCredentials = Record<"form" | "saml", Partial<Credentials>>;

const MAX_DOTENV_BYTES = 1_000_000;

/** From the environment, then from `.env` in the working folder, which supplies these four and nothing else. */
export async function envCredentials({ env, cwd }: Environment): Promise<EnvCredentials> {
  const path = join(cwd, ".env");
  // A Python project's `.env` is often a folder.
  const isFile = (await stat(path).catch(ignoreMissing))?.isFile();
  const file = parseDotenv(isFile ? decodeText(await readUserFile(path, MAX_DOTENV_BYTES)) : "");
  const pair = (prefix: string): Partial<Credentials> => {
    const [givenName, fileName] = [env[`${prefix}_USERNAME`]?.trim(), file.get(`${prefix}_USERNAME`)?.trim()];
    // The file's password is for the file's user. Trying it on another would count against that account.
    const filePassword = givenName && fileName && givenName !== fileName ? undefined : file.get(`${prefix}_PASSWORD`);
    return {
      username: givenName || fileName || undefined,
      password: env[`${prefix}_PASSWORD`] || filePassword || undefined,
    };
  };
  return { form: pair("ISARD"), saml: pair("GENCAT") };
}

export function isComplete(credentials: Partial<Credentials>): credentials is Credentials {
  return Boolean(credentials.username && credentials.password);
}

/**
 * Reads values whole, where dotenv and Node's `parseEnv` cut `abc#123` to `abc`: a comment starts only after a space,
 * `$` is never expanded, and only `\"` and `\\` inside double quotes are escapes.
 */
export function parseDotenv(text: string): Map<string, string> {
  const values = new Map<string, string>();
  for (const line of text.split("\n")) {
    const [, name, rest = ""] = /^\s*(?:export\s+)?(\w+)\s*=(.*)$/s.exec(line) ?? [];
    if (name) values.set(name, parseValue(rest.trim()));
  }
  return values;
}

function parseValue(text: string): string {
  const single = /^'(.*?)'(?:\s+#.*)?$/s.exec(text)?.[1];
  const double = /^"((?:[^"\\]|\\.)*)"(?:\s+#.*)?$/s.exec(text)?.[1];
  return single ?? double?.replace(/\\(["\\])/g, "$1") ?? text.replace(/\s#.*/s, "").trimEnd();
}
