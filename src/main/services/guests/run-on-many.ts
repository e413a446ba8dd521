import { existsSync } from "node:fs";
import { join } from "node:path";
import { IsardError } from "../../../common/errors";
import { type Computer, userPath } from "../../system/environment";
import type { ClassDesktop, Classroom } from "../classes/class-desktops";
import { folderNames } from "../classes/folder-names";
import type { Work } from "../operations/operation-context";
import { type Outcome, runBatch } from "../operations/run-on-many";
import type { Reach } from "./ssh/bastion/prepare-access";
import { Captured } from "./ssh/exec/output-buffer";
import type { Commands } from "./ssh/exec/remote-exec";
import type { Copies, Transfer } from "./ssh/transfer/file-transfer";

export interface Pupils {
  room: Classroom;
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
    private readonly copies: Copies,
    private readonly commands: Commands,
    private readonly computer: Computer,
  ) {}

  /** `source` is on this computer, and `folder` in each guest. */
  handOut(pupils: Pupils, source: string, folder: string, work: Work): Promise<Report<void>> {
    const path = userPath(this.computer, source);
    // A slip should not cost the start of thirty desktops.
    if (!/[*?]/.test(path) && !existsSync(path)) throw new IsardError("file-missing", { path });
    return this.onEach(pupils, work, (desktop, reach) =>
      this.copy(desktop, { direction: "upload", sources: [path], destination: folder }, reach),
    );
  }

  /** `source` is in each guest. Each student gets a folder of their own inside `folder`. */
  collect(pupils: Pupils, source: string, folder: string, work: Work): Promise<Report<void>> {
    const root = userPath(this.computer, folder);
    return this.onEach(pupils, work, (desktop, reach, ownFolder) =>
      this.copy(desktop, { direction: "download", sources: [source], destination: join(root, ownFolder) }, reach),
    );
  }

  /** `line` is read by each guest's shell. */
  run(pupils: Pupils, line: string, work: Work): Promise<Report<CommandResult>> {
    return this.onEach(pupils, work, async (desktop, reach) => {
      const output = new Captured(OUTPUT_BYTES);
      const command = await this.commands.start(desktop, line, false, reach);
      const exitCode = await command.finish({ stdout: output, stderr: output });
      return { exitCode, output: output.text, truncated: output.truncated };
    });
  }

  private async copy(
    desktop: ClassDesktop,
    transfer: Omit<Transfer, "intoFolder" | "recursive">,
    reach: Reach,
  ): Promise<void> {
    await this.copies.run(desktop, { ...transfer, intoFolder: true, recursive: true }, reach);
  }

  private async onEach<Value>(
    { room, desktopIds, start }: Pupils,
    work: Work,
    run: (desktop: ClassDesktop, reach: Reach, ownFolder: string) => Promise<Value>,
  ): Promise<Report<Value>> {
    const all = await room.students([], { ...work, accept: "exact" });
    // Named among the whole class, so that a second try for a few fills the same folders.
    const folders = folderNames(all.map(({ label }) => label));
    const chosen = all
      .map((desktop, index) => ({ ...desktop, name: desktop.student.name, ownFolder: folders[index] ?? "" }))
      .filter(({ id }) => desktopIds?.includes(id) ?? true);
    return runBatch(
      chosen,
      { run: (desktop, each) => run(desktop, { ...each, start, starter: room.power }, desktop.ownFolder) },
      work,
    );
  }
}
