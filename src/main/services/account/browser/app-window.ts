import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { type ErrorData, IsardError } from "../../../../common/errors";
import { asText, parseObject } from "../../../isardvdi/auth/tokens";
import type { Environment } from "../../../system/environment";
import type { Trust } from "../../../system/network/dialer";
import { exitOf, startProgram } from "../../../system/programs";

/** The app, started with this and a folder, shows only its login window. */
export const ERRAND_FLAG = "--login-errand=";
export const ERRAND_FILE = "errand.json";

export interface LoginRequest {
  start: string;
  trust: Trust;
}

/** One line on the app's standard output, so that the token touches no disk. */
export type LoginResult = { token: string } | { error: Pick<ErrorData, "code" | "params"> };

/** Borrows the installed app's login window. */
export async function loginInApp(
  environment: Environment,
  app: string,
  errand: LoginRequest,
  signal?: AbortSignal,
): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), "isard-login-"));
  try {
    await writeFile(join(folder, ERRAND_FILE), JSON.stringify(errand));
    const child = await startProgram(environment, app, [ERRAND_FLAG + folder], {
      stdio: ["ignore", "pipe", "ignore"],
      signal,
    });
    const [output, code] = await Promise.all([child.stdout ? text(child.stdout) : "", exitOf(child)]);
    signal?.throwIfAborted();
    const result = parseObject(/^\{.*\}/m.exec(output)?.[0] ?? "");
    const token = asText(result.token);
    if (token) return token;
    const { error } = result as Partial<Extract<LoginResult, { error: unknown }>>;
    if (!error) throw new IsardError("browser-failed", { reason: `the app ended with code ${code}` });
    throw new IsardError(error.code, error.params as never);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 10, retryDelay: 50 });
  }
}
