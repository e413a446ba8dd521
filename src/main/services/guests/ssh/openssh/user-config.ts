import { mkdir, readFile, realpath, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { IsardError, systemCode } from "../../../../../common/errors";
import { fileError, ignoreMissing, writeAtomically } from "../../../../system/files";

// The file is handled as Latin-1, one character a byte, so that whatever its encoding the rest stays as it is.
const BOM = "\xef\xbb\xbf";

/** The user's own ~/.ssh/config, of which one Include line is ours. */
export class UserSshConfig {
  private readonly line: string;

  constructor(
    readonly path: string,
    includedPattern: string,
  ) {
    this.line = Buffer.from(`Include ${includedPattern}`).toString("latin1");
  }

  async hasInclude(): Promise<boolean> {
    const { body } = await this.read();
    return this.without(body) !== body;
  }

  /** Adds the Include line at the top of the file. Below a Host line, it would apply only to that host. */
  async addInclude(): Promise<void> {
    const { bom, body } = await this.read();
    if (this.without(body) !== body) return;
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
      .filter((line) => line.trim() !== this.line)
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
      // The file may be a symlink into a repository of dotfiles, so the write goes to its target.
      const real = existing ? await realpath(this.path) : this.path;
      await writeAtomically(real, Buffer.from(text, "latin1"), existing && existing.mode & 0o777);
    } catch (error) {
      throw fileError(error, this.path);
    }
  }
}
