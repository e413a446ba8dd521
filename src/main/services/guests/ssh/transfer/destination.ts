import { IsardError } from "../../../../../common/errors";
import { forEachConcurrently } from "../../../../system/concurrency";
import { distinctNames, makeIncompleteFolder, renameToFreeName } from "./file-names";
import { type FileSystem, makeFolders } from "./file-system";
import { removeAbandonedFiles } from "./partial-file";
import { type CopyPlan, type PlanEntry, pathOf } from "./plan";
import type { Renamed } from "./report";
import { findSpelling } from "./typed-paths";

export interface DestinationOptions {
  to: FileSystem;
  destination: string;
  /** Whether the destination is a folder to copy into, which is created if it is missing. */
  intoFolder?: boolean;
}

interface TargetFolder {
  /** The folder's path in a report. */
  path: string;
  /** Where its files are written. */
  target: string;
  isNew: boolean;
}

/** A new folder, which has a temporary name until the copy has ended. */
interface IncompleteFolder {
  path: string;
  wanted: string;
  current: string;
}

const LISTINGS_AT_ONCE = 16;

/** Decides where each entry of a plan goes, and makes the folders. */
export class Destination {
  /** The folders that exist so far, by their path in the plan. */
  private readonly folders = new Map<string, TargetFolder>();
  private readonly incomplete: IncompleteFolder[] = [];
  private readonly newNames: Map<PlanEntry, string>;
  private readonly oldFolders = new Set<string>();

  /** Places the sources as `cp` does: inside a folder that exists, or under the destination's own name. */
  static async open(plan: CopyPlan, { to, destination: typed, intoFolder }: DestinationOptions): Promise<Destination> {
    const destination = await findSpelling(to, typed);
    const existing = await to.stat(destination);
    const path = to.describe(destination);
    if (existing?.kind === "other") throw new IsardError("ssh-not-a-file", { path });
    if (existing?.kind !== "folder" && !intoFolder && plan.hasOneSource) {
      return new Destination(plan, to, to.parent(destination), to.nameOf(destination));
    }
    if (existing?.kind === "file") throw new IsardError("ssh-not-a-folder", { path });
    if (!existing && (plan.files.length > 0 || plan.folders[0]?.[0])) await makeFolders(to, destination);
    return new Destination(plan, to, destination);
  }

  private constructor(
    private readonly plan: CopyPlan,
    private readonly to: FileSystem,
    root: string,
    /** The name that the user gave to the only source. */
    private readonly typedName?: string,
  ) {
    this.folders.set("", { path: "", target: root, isNew: false });
    this.newNames = distinctNames(this.entries(), to.platform);
  }

  /** Where an entry goes. Its folder must have been made. */
  placeOf(entry: PlanEntry): { path: string; target: string; isInNewFolder: boolean; isTyped: boolean } {
    const typedName = this.isOnlySource(entry) ? this.typedName : undefined;
    const name = typedName ?? this.newNames.get(entry) ?? entry.name;
    const folder = this.folders.get(entry.folder);
    if (!folder) throw new Error(`The folder of ${pathOf(entry)} has not been made.`);
    if (!folder.isNew) this.oldFolders.add(folder.target);
    const path = pathOf({ folder: folder.path, name });
    return {
      path,
      target: this.to.join(folder.target, name),
      isInNewFolder: folder.isNew,
      isTyped: Boolean(typedName),
    };
  }

  async makeFolder(entry: PlanEntry): Promise<void> {
    const { to } = this;
    const { path, target, isInNewFolder, isTyped } = this.placeOf(entry);
    if (!path) return;
    const mode = entry.mode | 0o700;
    const existing = isInNewFolder ? undefined : await to.lstat(target);
    const described = { path: to.describe(target) };
    // A symlink at the target is refused, since the source's names could lead out of the destination through it.
    if (existing?.kind === "link" && !isTyped) throw new IsardError("ssh-link-in-the-way", described);
    if (existing && existing.kind !== "folder") throw new IsardError("ssh-not-a-folder", described);
    let current = target;
    if (isInNewFolder) await to.makeFolder(target, mode);
    else if (!existing) {
      current = await makeIncompleteFolder(to, target, mode);
      this.incomplete.push({ path, wanted: target, current });
    }
    this.folders.set(pathOf(entry), { path, target: current, isNew: !existing });
  }

  /** Gives the new folders their names, and removes what earlier copies abandoned in the others. */
  async finish(): Promise<void> {
    for (const folder of this.incomplete)
      folder.current = await renameToFreeName(this.to, folder.current, folder.wanted);
    await forEachConcurrently(LISTINGS_AT_ONCE, this.oldFolders, (folder) => removeAbandonedFiles(this.to, folder));
  }

  /** Corrects a path for a folder above it that did not get its name. */
  finalPath(path: string): string {
    const moved = this.incomplete.find(
      (folder) => folder.current !== folder.wanted && `${path}/`.startsWith(`${folder.path}/`),
    );
    return moved
      ? moved.path.replace(/[^/]*$/, () => this.to.nameOf(moved.current)) + path.slice(moved.path.length)
      : path;
  }

  renamed(): Renamed[] {
    const placed = [...this.newNames.keys()].filter((entry) => this.folders.has(entry.folder));
    const unfit = placed.map((entry) => ({ path: pathOf(entry), to: this.finalPath(this.placeOf(entry).path) }));
    const moved = this.incomplete.filter(({ current, wanted }) => current !== wanted);
    return [...unfit, ...moved.map(({ path }) => ({ path, to: this.finalPath(path) }))];
  }

  private isOnlySource(entry: PlanEntry): boolean {
    const { folders, files } = this.plan;
    return this.typedName !== undefined && entry === (folders[0]?.[0] ?? files[0]);
  }

  private *entries(): Generator<PlanEntry> {
    for (const level of [...this.plan.folders, this.plan.files]) {
      for (const entry of level) if (!this.isOnlySource(entry)) yield entry;
    }
  }
}
