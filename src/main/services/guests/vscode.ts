import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import { startProgram } from "../../system/programs";
import type { DesktopRef } from "../desktops/finder";
import type { OperationContext } from "../operations/operation-context";
import type { GuestsDeps } from "./deps";
import { findVsCode } from "./ssh/openssh/find-vscode";
import type { HostsOptions } from "./ssh/openssh/hosts-file";
import { guestPath, SftpFileSystem } from "./ssh/transfer/sftp-file-system";
import { installSshHosts } from "./ssh-config";

export interface OpenInVsCodeInput {
  desktop: DesktopRef;
  /** A folder or file in the guest. The default is the home folder. */
  path?: string;
  timeoutSeconds?: number;
}

/** The SSH host and the absolute path that VS Code was asked to open. */
export interface VsCodeLocation {
  host: string;
  path: string;
}

/** Opens a guest's folder or file in VS Code, through its Remote - SSH extension. It installs the SSH hosts for that. */
export async function openInVsCode(
  deps: GuestsDeps,
  input: OpenInVsCodeInput,
  ctx: OperationContext,
): Promise<VsCodeLocation> {
  const { environment } = deps;
  const desktop = await deps.finder.one(input.desktop, { accept: "typo" }, ctx);
  const program = await findVsCode(environment);
  if (!program) throw new IsardError("ssh-no-vscode");
  if (!(await deps.systemSsh.locate())) throw new IsardError("ssh-no-openssh");
  // This fails if the bastion is off. VS Code connects with OpenSSH, which cannot use the guest's stored password.
  await deps.targets.address();
  await confirmInclude(deps, ctx);

  const hostsOptions: HostsOptions = (await deps.hostsFile.readHeader()) ?? { start: false };
  const options = { start: true, identity: hostsOptions.identity, timeoutSeconds: input.timeoutSeconds };
  const { connection, opened: fileSystem } = await deps.ssh.connect(desktop, options, ctx, SftpFileSystem.open);
  try {
    const wanted = guestPath(input.path ?? "");
    const stats = await fileSystem.stat(wanted);
    if (!stats) throw new IsardError("file-missing", { path: fileSystem.describe(wanted) });
    const path = await fileSystem.realPath(wanted);
    const students = desktop.inClass && { class: { id: desktop.inClass.classId }, students: [desktop.id] };
    const { hosts } = await installSshHosts(deps, { ...hostsOptions, students, authorizeKey: false }, ctx);
    const host = hosts.find((each) => each.desktop.id === desktop.id)?.alias;
    if (!host) throw new IsardError("ssh-desktop-gone", { name: desktop.name });

    const uri = `vscode-remote://ssh-remote+${host}${path.split("/").map(encodeURIComponent).join("/")}`;
    const args = [stats.kind === "folder" ? "--folder-uri" : "--file-uri", uri];
    (await startProgram(environment, program, args, { detached: true, stdio: "ignore" })).unref();
    return { host, path };
  } finally {
    connection.close();
  }
}

/** Asks before the Include line is first added to the user's SSH configuration. If it cannot ask, it only says so. */
async function confirmInclude(
  { hostsFile: { userConfig } }: GuestsDeps,
  { prompter }: OperationContext,
): Promise<void> {
  if (await userConfig.hasInclude()) return;
  const notice = msg("ssh-include-notice", { path: userConfig.path });
  if (!prompter?.canAsk) return void prompter?.notify(notice);
  if (!(await prompter.confirm(msg("ssh-include-question"), { default: true, details: [notice] }))) {
    throw new IsardError("declined");
  }
}
