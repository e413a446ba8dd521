// biome-ignore lint/style/noRestrictedImports: chokidar's filter cannot wait, and this reads one small file per folder.
import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname } from "node:path";
import ignore, { type Ignore } from "ignore";
import { systemCode } from "../../../../common/errors";
import { fileError } from "../../../system/files";
import { decodeText } from "../../../system/text";
import { encodePath } from "../ssh/transfer/path-bytes";
import { childOf, parentOf } from "./paths";

/** The patterns of one `.gitignore` file, or of `--exclude`. */
interface RuleSet {
  /** The folder that the patterns start from, with a final slash unless it is the synced folder. */
  prefix: string;
  /** For a file above the synced folder, the path from there down to the synced folder, with a final slash. */
  base?: string;
  patterns: Ignore;
}

export const IGNORE_FILE = ".gitignore";
/** A name that only a pattern for every name matches. */
const ANY_NAME = "\u0001";

/**
 * Says what a sync excludes, in git's order: `--exclude` decides first, then the nearest `.gitignore` that has a
 * matching line, up to the top of the repository. It reads each `.gitignore` once, when its folder is first asked about.
 */
export class IgnoreRules {
  /** The sets that apply inside each folder, the strongest first. */
  private readonly byFolder = new Map<string, RuleSet[]>();
  private readonly excludes: RuleSet;
  private readonly excludesOnlyGit: boolean;

  constructor(
    private readonly root: string,
    exclude: readonly string[],
  ) {
    this.excludesOnlyGit = exclude.every((pattern) => pattern === ".git");
    this.excludes = { prefix: "", patterns: compile(exclude.map((pattern) => pattern.normalize())) };
  }

  /** Tests a path whose folder is not excluded. It throws if a `.gitignore` above it cannot be read. */
  isExcluded(path: string, isFolder: boolean): boolean {
    const sets = this.setsIn(parentOf(path));
    // Testing a path is slow, so it is skipped where `.git` is the only pattern.
    if (sets.length === 1 && this.excludesOnlyGit && !path.endsWith(".git")) return false;
    const tested = path.normalize() + (isFolder ? "/" : "");
    for (const { prefix, base = "", patterns } of sets) {
      const { ignored, unignored } = patterns.test(base + tested.slice(prefix.length));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  private setsIn(folder: string): RuleSet[] {
    let sets = this.byFolder.get(folder);
    if (sets) return sets;
    const prefix = folder && `${folder.normalize()}/`;
    sets = folder
      ? this.setsIn(parentOf(folder)).map((set) => including(set, prefix))
      : [this.excludes, ...this.setsAbove()];
    const text = readIgnoreFile(`${this.root}/${childOf(folder, IGNORE_FILE)}`);
    if (text) sets.splice(1, 0, { prefix, patterns: compile(text.normalize()) });
    this.byFolder.set(folder, sets);
    return sets;
  }

  /** The sets of the folders between the synced one and the top of its git repository, the nearest first. */
  private setsAbove(): RuleSet[] {
    const above: { folder: string; base: string }[] = [];
    for (let folder = this.root, base = ""; !existsSync(encodePath(`${folder}/.git`)); ) {
      if (dirname(folder) === folder) return [];
      base = `${basename(folder).normalize()}/${base}`;
      folder = dirname(folder);
      above.push({ folder, base });
    }
    return above.flatMap(({ folder, base }) => {
      const patterns = compile(readIgnoreFile(`${folder}/${IGNORE_FILE}`)?.normalize() ?? "");
      // A `.gitignore` that excludes the whole synced folder, such as `dist`, is skipped, or nothing would be sent.
      return patterns.ignores(base + ANY_NAME) ? [] : [{ prefix: "", base, patterns }];
    });
  }
}

function readIgnoreFile(path: string): string | undefined {
  const bytes = encodePath(path);
  try {
    return statSync(bytes, { throwIfNoEntry: false })?.isFile() ? decodeText(readFileSync(bytes)) : undefined;
  } catch (error) {
    if (systemCode(error) === "ENOTDIR") return undefined;
    throw fileError(error, path);
  }
}

function compile(patterns: string | readonly string[] | Ignore): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
}

/**
 * Adapts a set for use inside a folder that it excludes and that a stronger set includes again. Otherwise `ignore` would
 * exclude all that the folder holds. The added line matches the folders of that depth, so no name needs escaping.
 */
function including(set: RuleSet, folderPrefix: string): RuleSet {
  const relative = (set.base ?? "") + folderPrefix.slice(set.prefix.length);
  if (!set.patterns.ignores(relative)) return set;
  return { ...set, patterns: compile(set.patterns).add(`!/${relative.replace(/[^/]+/g, "*")}`) };
}
