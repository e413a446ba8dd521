import { join } from "node:path";
import { IsardError } from "../../../common/errors";
import type { Outcome } from "../../../common/outcomes";
import { type Environment, userPath } from "../../system/environment";
import { pathExists } from "../../system/files";
import { folderNames } from "../classes/folder-names";
import type { ClassDesktop } from "../classes/labels";
import type { OperationContext } from "../operations/operation-context";
import { runOnMany } from "../operations/run-on-many";
import type { SshOptions } from "./ssh/bastion/prepare-access";
import { OutputBuffer } from "./ssh/exec/output-buffer";
import type { RemoteExec } from "./ssh/exec/remote-exec";
import type { FileTransfer, Transfer } from "./ssh/transfer/file-transfer";

export interface ClassSelection {
  desktops: ClassDesktop[];
  /** Left out, every student's. */
  desktopIds?: readonly string[];
  /** Whether a stopped desktop is started. */
  start: boolean;
}

export interface CommandResult {
  exitCode: number;
  /** Both streams, as a terminal would mix them. */
  output: string;
  truncated: boolean;
}

/** Each desktop bears its student's name. */
export type Report<Value> = Outcome<ClassDesktop, Value>[];

/** For each student: a window shows thirty of these at once. */
const OUTPUT_BYTES = 50_000;

/** Hands files out to a class, runs a command on it, and collects the results. A failure stops nobody else's. */
export class Coursework {
  constructor(
    private readonly copies: FileTransfer,
    private readonly commands: RemoteExec,
    private readonly environment: Environment,
  ) {}

  /** `source` is on this computer, and `folder` in each guest. */
  async handOut(pupils: ClassSelection, source: string, folder: string, ctx: OperationContext): Promise<Report<void>> {
    const path = userPath(this.environment, source);
    // A slip should not cost the start of thirty desktops.
    if (!/[*?]/.test(path) && !(await pathExists(path))) throw new IsardError("file-missing", { path });
    return this.onEach(pupils, ctx, (desktop, sshOptions) =>
      this.copy(desktop, { direction: "upload", sources: [path], destination: folder }, sshOptions),
    );
  }

  /** `source` is in each guest. Each student gets a folder of their own inside `folder`. */
  collect(pupils: ClassSelection, source: string, folder: string, ctx: OperationContext): Promise<Report<void>> {
    const root = userPath(this.environment, folder);
    return this.onEach(pupils, ctx, (desktop, sshOptions, ownFolder) =>
      this.copy(desktop, { direction: "download", sources: [source], destination: join(root, ownFolder) }, sshOptions),
    );
  }

  /** `line` is read by each guest's shell. */
  run(pupils: ClassSelection, line: string, ctx: OperationContext): Promise<Report<CommandResult>> {
    return this.onEach(pupils, ctx, async (desktop, sshOptions) => {
      const output = new OutputBuffer(OUTPUT_BYTES);
      const command = await this.commands.start(desktop, line, false, sshOptions);
      const exitCode = await command.finish({ stdout: output, stderr: output });
      return { exitCode, output: output.text, truncated: output.truncated };
    });
  }

  private async copy(
    desktop: ClassDesktop,
    transfer: Omit<Transfer, "intoFolder" | "recursive">,
    sshOptions: SshOptions,
  ): Promise<void> {
    await this.copies.run(desktop, { ...transfer, intoFolder: true, recursive: true }, sshOptions);
  }

  private async onEach<Value>(
    { desktops, desktopIds, start }: ClassSelection,
    ctx: OperationContext,
    run: (desktop: ClassDesktop, sshOptions: SshOptions, ownFolder: string) => Promise<Value>,
  ): Promise<Report<Value>> {
    const all = desktops.filter(({ mine }) => !mine);
    // Named among the whole class, so that a second try for a few fills the same folders.
    const folders = folderNames(all.map(({ label }) => label));
    const chosen = all
      .map((desktop, index) => ({ ...desktop, name: desktop.student.name, ownFolder: folders[index] ?? "" }))
      .filter(({ id }) => desktopIds?.includes(id) ?? true);
    return runOnMany(chosen, { run: (desktop, each) => run(desktop, { ...each, start }, desktop.ownFolder) }, ctx);
  }
}
