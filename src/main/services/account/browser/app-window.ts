import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { type ErrorData, IsardError } from "../../../../common/errors";
import { optionalString, parseObject } from "../../../isardvdi/json";
import type { Environment } from "../../../system/environment";
import type { Trust } from "../../../system/network/dialer";
import { startProgram, waitForExit } from "../../../system/programs";

/** The flag that makes the app show only its login window. Its value is a folder that holds the login request. */
export const LOGIN_REQUEST_FLAG = "--login-errand=";
export const LOGIN_REQUEST_FILE = "errand.json";

export interface LoginRequest {
  start: string;
  trust: Trust;
}

/** The app's reply. It is one line on standard output, so that the token is never written to disk. */
export type LoginResult = { token: string } | { error: Pick<ErrorData, "code" | "params"> };

/** Signs in through the installed app's login window, and returns the token. */
export async function loginInApp(
  environment: Environment,
  app: string,
  request: LoginRequest,
  signal?: AbortSignal,
): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), "isard-login-"));
  try {
    await writeFile(join(folder, LOGIN_REQUEST_FILE), JSON.stringify(request));
    const child = await startProgram(environment, app, [LOGIN_REQUEST_FLAG + folder], {
      stdio: ["ignore", "pipe", "ignore"],
      signal,
    });
    const [output, code] = await Promise.all([child.stdout ? text(child.stdout) : "", waitForExit(child)]);
    signal?.throwIfAborted();
    const result = parseObject(/^\{.*\}/m.exec(output)?.[0] ?? "");
    const token = optionalString(result.token);
    if (token) return token;
    const { error } = result as Partial<Extract<LoginResult, { error: unknown }>>;
    if (!error) throw new IsardError("browser-failed", { reason: `the app ended with code ${code}` });
    throw new IsardError(error.code, error.params as never);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 10, retryDelay: 50 });
  }
}
