import { IsardError } from "../../common/errors";

type PathKind = "file" | "files" | "folder";

/**
 * The local paths that the user picked in Electron's dialogs. The page may name no others, so that a compromised page
 * cannot read or write this computer's files. A browser has no such dialogs, so under `isard ui` paths are typed.
 */
export class PickedPaths {
  private readonly paths = new Set<string>();

  constructor(private readonly native: { pickPaths(kind: PathKind): Promise<string[]> } | undefined) {}

  /** Shows a file picker, and allows the page to name what the user chooses. */
  async pick(kind: PathKind): Promise<string[]> {
    if (!this.native) throw new IsardError("window-needs-app");
    const paths = await this.native.pickPaths(kind);
    for (const path of paths) this.paths.add(path);
    return paths;
  }

  /** Throws unless the page may name this path. Every procedure that takes a local path calls it. */
  require(path: string | undefined): void {
    if (this.native && path !== undefined && !this.paths.has(path))
      throw new IsardError("window-path-not-picked", { path });
  }
}
