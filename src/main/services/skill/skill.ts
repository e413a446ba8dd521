import { mkdir, readFile, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { systemCode } from "../../../common/errors";
import { type Environment, userPath } from "../../system/environment";
import { fileError, ignoreMissing, writeAtomically } from "../../system/files";
import { readBuildFile } from "../../system/install-location";

/** The skill's name. The Agent Skills format requires its folder to have the same one. */
const NAME = "isard";
const FILE_MODE = 0o644;

export interface InstalledSkill {
  path: string;
  /** The copy of a different file that was there, which the user may have edited. */
  backup: string | null;
}

/** The instructions for coding agents, which the build takes from skills/isard/SKILL.md. */
export class Skill {
  constructor(private readonly environment: Environment) {}

  async read(): Promise<string> {
    return (await readBuildFile("cli/SKILL.md")).toString();
  }

  /** Installs the skill in an agent's skills folder. `folder` may also name the skill's own folder inside it. */
  async install({ folder }: { folder: string }): Promise<InstalledSkill> {
    const parent = userPath(this.environment, folder);
    const path = join(parent, basename(parent) === NAME ? "" : NAME, "SKILL.md");
    const content = await this.read();
    try {
      await mkdir(dirname(path), { recursive: true });
      const previous = await readFile(path).catch(ignoreMissing);
      const backup = previous && previous.toString() !== content ? await writeBackup(path, previous) : null;
      await writeAtomically(path, content, FILE_MODE);
      return { path, backup };
    } catch (error) {
      throw fileError(error, path);
    }
  }
}

/** Writes `PATH.bak`, or `PATH.bak.2` and so on, since an earlier backup may hold the user's edits. Returns its path. */
async function writeBackup(path: string, content: Buffer): Promise<string> {
  for (let number = 1; ; number++) {
    const backup = `${path}.bak${number === 1 ? "" : `.${number}`}`;
    try {
      await writeFile(backup, content, { flag: "wx", mode: FILE_MODE });
      return backup;
    } catch (error) {
      if (systemCode(error) !== "EEXIST") throw error;
    }
  }
}
