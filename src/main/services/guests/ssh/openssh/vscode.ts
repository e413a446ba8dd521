import { dirname, join } from "node:path";
import { IsardError } from "../../../../../common/errors";
import { phrase } from "../../../../../common/messages/message";
import type { Desktop } from "../../../../../common/model";
import type { Computer } from "../../../../system/environment";
import { findProgram, isProgram, startProgram } from "../../../../system/programs";
import type { Waiting } from "../../../desktops/power";
import type { Links } from "../bastion/ssh-connector";
import { GuestDisk, guestPath } from "../transfer/sftp-file-system";
import type { Hosts } from "./hosts";
import type { HostsChoices, HostsFile } from "./hosts-file";

export interface EditorWindow {
  host: string;
  path: string;
}

/** Opens a guest's folder in VS Code, by its Remote - SSH extension. */
export class Editor {
  constructor(
    private readonly computer: Computer,
    private readonly links: Links,
    private readonly hosts: Hosts,
    private readonly file: HostsFile,
  ) {}

  async open(desktop: Desktop, typedPath: string, work: Waiting): Promise<EditorWindow> {
    const program = findVsCode(this.computer);
    if (!program) throw new IsardError("ssh-no-vscode");
    if (!findProgram(this.computer, "ssh")) throw new IsardError("ssh-no-openssh");
    await this.mayInclude(work);

    const choices: HostsChoices = this.file.origin() ?? { start: false };
    const reach = { ...work, identity: choices.identity, start: true };
    const { link, opened: disk } = await this.links.connect(desktop, reach, GuestDisk.open);
    try {
      const wanted = guestPath(typedPath);
      const facts = await disk.stat(wanted);
      if (!facts) throw new IsardError("file-missing", { path: disk.describe(wanted) });
      const path = await disk.absolute(wanted);
      const installed = await this.hosts.install(choices, work, () => false);
      const host = installed.find((each) => each.desktop.id === desktop.id)?.alias;
      if (!host) throw new IsardError("ssh-desktop-gone", { name: desktop.name });

      const uri = `vscode-remote://ssh-remote+${host}${path.split("/").map(encodeURIComponent).join("/")}`;
      const args = [facts.kind === "folder" ? "--folder-uri" : "--file-uri", uri];
      (await startProgram(this.computer, program, args, { detached: true, stdio: "ignore" })).unref();
      return { host, path };
    } finally {
      link.close();
    }
  }

  private async mayInclude({ person }: Waiting): Promise<void> {
    const { userConfig } = this.file;
    if (userConfig.hasInclude()) return;
    const notice = phrase("ssh-include-notice", { path: userConfig.path });
    if (!person?.canAsk) return void person?.tell(notice);
    if (!(await person.confirm(phrase("ssh-include-question"), { default: true, details: [notice] }))) {
      throw new IsardError("declined");
    }
  }
}

export function findVsCode(computer: Computer): string | undefined {
  const { platform, env, home } = computer;
  if (platform === "win32") {
    // code.cmd would need a shell, which reads % and & in its own way. The program beside it takes the same options.
    const shim = findProgram(computer, "code.cmd");
    const roots = [env.LOCALAPPDATA && join(env.LOCALAPPDATA, "Programs"), env.ProgramFiles];
    const folders = [shim && dirname(dirname(shim)), ...roots.map((root) => root && join(root, "Microsoft VS Code"))];
    return folders.flatMap((folder) => (folder ? join(folder, "Code.exe") : [])).find(isProgram);
  }
  const bundle = "Applications/Visual Studio Code.app/Contents/Resources/app/bin";
  const folders = platform === "darwin" ? [join("/", bundle), join(home, bundle)] : ["/snap/bin"];
  return findProgram(computer, "code", folders) ?? findProgram(computer, "code-insiders");
}
