import { stat } from "node:fs/promises";
import { join } from "node:path";
import type { Credentials } from "../../isardvdi/auth/auth-api";
import type { Environment } from "../../system/environment";
import { ignoreMissing, readUserFile } from "../../system/files";
import { decodeText } from "../../system/text";

export type EnvCredentials = Record<"form" | "saml", Partial<Credentials>>;

const MAX_DOTENV_BYTES = 1_000_000;

/**
 * Reads user names and passwords from the environment, then from `.env` in the working folder. That file supplies these
 * four variables and nothing else.
 */
export async function envCredentials({ env, cwd }: Environment): Promise<EnvCredentials> {
  const path = join(cwd, ".env");
  // Only a regular file is read, since a Python project's `.env` is often a folder.
  const isFile = (await stat(path).catch(ignoreMissing))?.isFile();
  const file = parseDotenv(isFile ? decodeText(await readUserFile(path, MAX_DOTENV_BYTES)) : "");
  const pair = (prefix: string): Partial<Credentials> => {
    const [givenName, fileName] = [env[`${prefix}_USERNAME`]?.trim(), file.get(`${prefix}_USERNAME`)?.trim()];
    // The file's password is used only for the file's user. A wrong attempt would count against the other account.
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
 * and `$` is never expanded. Outside single quotes, the escapes are those of dotenvy, which the reference CLI uses.
 */
export function parseDotenv(text: string): Map<string, string> {
  const values = new Map<string, string>();
  for (const line of text.split("\n")) {
    const [, name, rest = ""] = /^\s*(?:export\s+)?(\w+)\s*=(.*)$/s.exec(line) ?? [];
    if (name) values.set(name, /^(\s+#|#\s)/.test(rest) ? "" : parseValue(rest.trimStart()));
  }
  return values;
}

function parseValue(text: string): string {
  const single = /^'(.*?)'(?:\s+#.*|\s*)$/s.exec(text)?.[1];
  if (single !== undefined) return single.replaceAll("'\\''", "'");
  const double = /^"((?:[^"\\]|\\.)*)"(?:\s+#.*|\s*)$/s.exec(text)?.[1];
  // A bare value ends at the spaces before a comment or before the end of the line.
  const value = double ?? /^(?:\\[\\ ]|\S|\s+(?=[^\s#]))*/.exec(text)?.[0] ?? "";
  return value.replace(/\\([\\'"$ ])/g, "$1");
}
