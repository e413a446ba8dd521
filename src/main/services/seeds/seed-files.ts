import { mkdir, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { IsardError, systemCode } from "../../../common/errors";
import { formatBytes } from "../../../common/formats";
import { msg } from "../../../common/messages/message";
import { findAsync } from "../../system/concurrency";
import { type Environment, userPath } from "../../system/environment";
import { fileError, ignoreMissing, readUserFile, writeAtomically } from "../../system/files";
import { decodeText } from "../../system/text";
import type { OperationContext } from "../operations/operation-context";
import { cidataImage, oemdrvImage } from "./images";
import { autoinstallReboots, kickstartPowersOff } from "./power-off";

const MAX_INPUT_BYTES = 16_000_000;

export interface CidataInput {
  userData: string;
  metaData?: string;
  output: string;
  /** Whether to refuse files that cloud-init would ignore. */
  check: boolean;
}

export interface WrittenSeed {
  path: string;
  label: "CIDATA" | "OEMDRV";
  sizeBytes: number;
}

/** Builds seed images from local files. */
export class SeedFiles {
  constructor(private readonly environment: Environment) {}

  async cidata(
    { userData, metaData, output, check }: CidataInput,
    { prompter }: OperationContext,
  ): Promise<WrittenSeed> {
    const user = await this.readText(userData);
    const meta = metaData === undefined ? undefined : { file: metaData, text: await this.readText(metaData) };
    if (check) {
      (await import("./user-data")).checkUserData(user, userData);
      if (meta) (await import("./yaml-check")).checkYaml(meta.text, "mapping", { file: meta.file, firstLine: 1 });
    }
    if (user.trim() === "") prompter?.notify(msg("seed-user-data-empty", { file: userData }));
    if (autoinstallReboots(user)) prompter?.notify(msg("seed-autoinstall-reboots", { file: userData }));
    // Remove leading blank lines: cloud-init recognises a script after them, but the kernel cannot run it.
    const image = cidataImage(user.replace(/^\s+(?=#|[\w-]+:.*mime-version:)/is, ""), meta?.text);
    return { ...(await this.write(output, image, meta ? [userData, meta.file] : [userData])), label: "CIDATA" };
  }

  async oemdrv(
    { kickstart, output }: { kickstart: string; output: string },
    { prompter }: OperationContext,
  ): Promise<WrittenSeed> {
    const text = await this.readText(kickstart);
    if (text.trim() === "" || /^\s*#cloud-config/i.test(text)) {
      throw new IsardError("seed-not-kickstart", { file: kickstart });
    }
    if (!kickstartPowersOff(text)) prompter?.notify(msg("seed-kickstart-stays-on", { file: kickstart }));
    return { ...(await this.write(output, oemdrvImage(text), [kickstart])), label: "OEMDRV" };
  }

  private async readText(file: string): Promise<string> {
    const bytes = await readUserFile(userPath(this.environment, file), MAX_INPUT_BYTES);
    const text = decodeText(bytes[0] === 0x1f && bytes[1] === 0x8b ? await gunzip(bytes, file) : bytes);
    if (text.includes("\0")) throw new IsardError("seed-not-text", { file });
    return text;
  }

  private async write(output: string, image: Buffer, inputs: string[]): Promise<Omit<WrittenSeed, "label">> {
    const path = userPath(this.environment, output);
    try {
      const existing = await stat(path, { bigint: true }).catch(ignoreMissing);
      if (existing?.isDirectory()) throw new IsardError("file-is-folder", { path });
      const isSameFile = async (input: string): Promise<boolean> => {
        const source = await stat(userPath(this.environment, input), { bigint: true });
        return source.ino === existing?.ino && source.dev === existing.dev;
      };
      // Refuse to replace a device such as /dev/null, or one of the input files.
      if (existing && (!existing.isFile() || (await findAsync(inputs, isSameFile)))) {
        throw new IsardError("seed-output-unsafe", { path });
      }
      await mkdir(dirname(path), { recursive: true });
      // The umask sets the file's mode, since a web server will have to read the image.
      await writeAtomically(path, image, 0o666);
    } catch (error) {
      throw fileError(error, path);
    }
    return { path, sizeBytes: image.length };
  }
}

async function gunzip(bytes: Buffer, file: string): Promise<Buffer> {
  const { gunzipSync } = await import("node:zlib");
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_INPUT_BYTES });
  } catch (error) {
    if (systemCode(error) !== "ERR_BUFFER_TOO_LARGE") throw new IsardError("seed-not-text", { file });
    throw new IsardError("file-too-large", { path: file, limit: formatBytes(MAX_INPUT_BYTES) });
  }
}
