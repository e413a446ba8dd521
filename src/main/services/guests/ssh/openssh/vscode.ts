import { dirname, join } from "node:path";
import { IsardError } from "../../../../../common/errors";
import { msg } from "../../../../../common/messages/message";
import type { Desktop } from "../../../../../common/model";
import { findAsync } from "../../../../system/concurrency";
import type { Environment } from "../../../../system/environment";
import { findProgram, isProgram, startProgram } from "../../../../system/programs";
import type { WaitContext } from "../../../desktops/legacy";
import type { SshConnector } from "../bastion/ssh-connector";
import { guestPath, SftpFileSystem } from "../transfer/sftp-file-system";
import type { SshConfigHosts } from "./hosts";
import type { HostsFile, HostsOptions } from "./hosts-file";

export interface EditorWindow {
  host: string;
  path: string;
}

/** Opens a guest's folder in VS Code, by its Remote - SSH extension. */
export class VsCodeLauncher {
  constructor(
    private readonly environment: Environment,
    private readonly links: SshConnector,
    private readonly hosts: SshConfigHosts,
    private readonly file: HostsFile,
  ) {}

  async open(desktop: Desktop, typedPath: string, ctx: WaitContext): Promise<EditorWindow> {
    const program = await findVsCode(this.environment);
    if (!program) throw new IsardError("ssh-no-vscode");
    if (!(await findProgram(this.environment, "ssh"))) throw new IsardError("ssh-no-openssh");
    await this.mayInclude(ctx);

    const choices: HostsOptions = (await this.file.readHeader()) ?? { start: false };
    const sshOptions = { ...ctx, identity: choices.identity, start: true };
    const { connection, opened: fileSystem } = await this.links.connect(desktop, sshOptions, SftpFileSystem.open);
    try {
      const wanted = guestPath(typedPath);
      const stats = await fileSystem.stat(wanted);
      if (!stats) throw new IsardError("file-missing", { path: fileSystem.describe(wanted) });
      const path = await fileSystem.absolute(wanted);
      const installed = await this.hosts.install(choices, ctx, () => false);
      const host = installed.find((each) => each.desktop.id === desktop.id)?.alias;
      if (!host) throw new IsardError("ssh-desktop-gone", { name: desktop.name });

      const uri = `vscode-remote://ssh-remote+${host}${path.split("/").map(encodeURIComponent).join("/")}`;
      const args = [stats.kind === "folder" ? "--folder-uri" : "--file-uri", uri];
      (await startProgram(this.environment, program, args, { detached: true, stdio: "ignore" })).unref();
      return { host, path };
    } finally {
      connection.close();
    }
  }

  private async mayInclude({ prompter }: WaitContext): Promise<void> {
    const { userConfig } = this.file;
    if (await userConfig.hasInclude()) return;
    const notice = msg("ssh-include-notice", { path: userConfig.path });
    if (!prompter?.canAsk) return void prompter?.notify(notice);
    if (!(await prompter.confirm(msg("ssh-include-question"), { default: true, details: [notice] }))) {
      throw new IsardError("declined");
    }
  }
}

export async function findVsCode(environment: Environment): Promise<string | undefined> {
  const { platform, env, home } = environment;
  if (platform === "win32") {
    // code.cmd would need a shell, which reads % and & in its own way. The program beside it takes the same options.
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
