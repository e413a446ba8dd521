import { dirname, join } from "node:path";
import { findAsync } from "../../../../system/concurrency";
import type { Environment } from "../../../../system/environment";
import { findProgram, isProgram } from "../../../../system/programs";

/** Returns the path of the program that starts VS Code, if it is installed. */
export async function findVsCode(environment: Environment): Promise<string | undefined> {
  const { platform, env, home } = environment;
  if (platform === "win32") {
    // Code.exe is used in place of code.cmd, which would need a shell that treats % and & as special.
    const shim = await findProgram(environment, "code.cmd");
    const roots = [env.LOCALAPPDATA && join(env.LOCALAPPDATA, "Programs"), env.ProgramFiles];
    const folders = [shim && dirname(dirname(shim)), ...roots.map((root) => root && join(root, "Microsoft VS Code"))];
    const paths = folders.flatMap((folder) => (folder ? join(folder, "Code.exe") : []));
    return findAsync(paths, isProgram);
  }
  const bundle = "Applications/Visual Studio Code.app/Contents/Resources/app/bin";
  const folders = platform === "darwin" ? [join("/", bundle), join(home, bundle)] : ["/snap/bin"];
  return (await findProgram(environment, "code", folders)) ?? findProgram(environment, "code-insiders");
}
