import { mkdir, open, readFile, realpath, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { IsardError, systemCode } from "../../../../../common/errors";
import { restrictToUser } from "../../../../system/access-list";
import type { Environment } from "../../../../system/environment";
import { fileError, ignoreMissing, writeAtomically } from "../../../../system/files";
import { includePath, includeValue } from "./settings";

// The file is handled as Latin-1, one character a byte, so that whatever its encoding the rest stays as it is.
const BOM = "\xef\xbb\xbf";

/** The user's own ~/.ssh/config, of which one Include line is ours. */
export class UserSshConfig {
  readonly path: string;
  private readonly line: string;
  /** The line with an absolute path, which earlier releases wrote on Windows too. */
  private readonly absoluteLine: string;

  constructor(
    private readonly environment: Environment,
    includedPath: string,
  ) {
    const lineFor = (path: string): string =>
      Buffer.from(`Include ${includeValue(environment.platform, path)}`).toString("latin1");
    this.path = join(environment.home, ".ssh", "config");
    this.line = lineFor(includePath(environment, includedPath));
    this.absoluteLine = lineFor(includedPath);
  }

  async hasInclude(): Promise<boolean> {
    const { body } = await this.read();
    return this.without(body) !== body;
  }

  /** Adds the Include line at the top of the file. Below a Host line, it would apply only to that host. */
  async addInclude(): Promise<void> {
    const { bom, body } = await this.read();
    if (this.without(body) !== body) {
      const migrated = body.replaceAll(this.absoluteLine, () => this.line);
      if (migrated !== body) await this.write(bom + migrated);
      return;
    }
    if (body.includes("\0")) throw new IsardError("ssh-config-utf16", { path: this.path });
    await this.write(`${bom}${this.line}${body.includes("\r\n") ? "\r\n" : "\n"}${body}`);
  }

  /** Removes the Include line. Returns false when it was not there. */
  async removeInclude(): Promise<boolean> {
    const { bom, body } = await this.read();
    const rest = this.without(body);
    if (rest !== body) await this.write(bom + rest);
    return rest !== body;
  }

  private without(body: string): string {
    return body
      .split(/(?<=\n)/)
      .filter((line) => ![this.line, this.absoluteLine].includes(line.trim()))
      .join("");
  }

  private async read(): Promise<{ bom: string; body: string }> {
    try {
      const text = await readFile(this.path, "latin1");
      const bom = text.startsWith(BOM) ? BOM : "";
      return { bom, body: text.slice(bom.length) };
    } catch (error) {
      if (systemCode(error) === "ENOENT") return { bom: "", body: "" };
      throw fileError(error, this.path);
    }
  }

  private async write(text: string): Promise<void> {
    try {
      await mkdir(dirname(this.path), { recursive: true, mode: 0o700 });
      const existing = await stat(this.path).catch(ignoreMissing);
      const bytes = Buffer.from(text, "latin1");
      // A new file would lose the Windows access list, which the user may have set by hand.
      if (existing && this.environment.platform === "win32") return await overwrite(this.path, bytes);
      // The file may be a symlink into a repository of dotfiles, so the write goes to its target.
      const real = existing ? await realpath(this.path) : this.path;
      await writeAtomically(real, bytes, existing && existing.mode & 0o777);
      await restrictToUser(this.environment, real);
    } catch (error) {
      throw fileError(error, this.path);
    }
  }
}

/** Writes over a file in place. It is cut to length only afterwards, so that it is never empty. */
async function overwrite(path: string, bytes: Buffer): Promise<void> {
  const file = await open(path, "r+");
  try {
    await file.writeFile(bytes);
    await file.truncate(bytes.length);
  } finally {
    await file.close();
  }
}
