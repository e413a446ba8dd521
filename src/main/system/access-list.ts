import { join } from "node:path";
import type { Environment } from "./environment";
import { runProgram } from "./programs";

/**
 * Gives a file a Windows access list with only this user on it, since Windows ignores mode 0600 and OpenSSH refuses a
 * file that others may use. It does nothing on other platforms, or where it fails: some drives have no access lists.
 */
export async function restrictToUser(environment: Environment, path: string): Promise<void> {
  const { platform, env } = environment;
  const windows = env.SystemRoot ?? env.SYSTEMROOT;
  if (platform !== "win32" || !windows) return;
  // PATH is not searched, since Git Bash has another whoami.
  const run = (program: string, args: string[]) =>
    runProgram(environment, join(windows, "System32", program), args).catch(() => undefined);
  // The user is named by SID, since a name may also be the computer's or a domain account's.
  const sid = (await run("whoami.exe", ["/user", "/fo", "csv", "/nh"]))?.stdout.match(/"(S-1-[\d-]+)"/)?.[1];
  if (sid) await run("icacls.exe", [path, "/inheritance:r", "/grant:r", `*${sid}:F`]);
}
