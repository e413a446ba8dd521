import { readFile } from "node:fs/promises";
import { IsardError, systemCode } from "../../../../../common/errors";
import { type Message, msg } from "../../../../../common/messages/message";
import { fileError } from "../../../../system/files";
import type { Destination } from "../../../../system/network/hosts";
import type { Storage } from "../../../../system/storage";
import { decodeText } from "../../../../system/text";
import { fingerprint, keyLine, type PublicKey, parseKeyLine } from "./key-format";

const FILE = "ssh_known_hosts";
const FORMAT = 1;

/** The host keys of bastions and guests. The file has OpenSSH's format, so that ssh and the built-in client share it. */
export class KnownHosts {
  readonly path: string;

  constructor(
    private readonly storage: Storage,
    private readonly notify: (notice: Message) => void,
  ) {
    this.path = storage.path(FILE);
  }

  /** Checks a host key. A host's first key is saved, and any other after it is an error. */
  async verify(address: Destination, offered: PublicKey, firstUseNotice?: Message): Promise<void> {
    if (await this.knows(address, offered)) return;
    await this.storage.locked(FILE, async () => {
      if (await this.knows(address, offered)) return;
      await this.write([...(await this.lines()), `${hostField(address)} ${keyLine(offered)}`]);
      this.notify(
        firstUseNotice ?? msg("ssh-host-key-learnt", { host: address.host, fingerprint: fingerprint(offered) }),
      );
    });
  }

  /** Removes a host's key. Returns false when none was saved. */
  forget(address: Destination): Promise<boolean> {
    return this.storage.locked(FILE, async () => {
      const lines = await this.lines();
      const kept = lines.filter((line) => !isForHost(line, address));
      if (kept.length < lines.length) await this.write(kept);
      return kept.length < lines.length;
    });
  }

  private async knows(address: Destination, offered: PublicKey): Promise<boolean> {
    const known = (await this.lines()).flatMap((line) => (isForHost(line, address) && parseKeyLine(line)) || []);
    if (known.some((key) => key.base64 === offered.base64)) return true;
    if (!known[0]) return false;
    const params = { host: address.host, known: fingerprint(known[0]), offered: fingerprint(offered) };
    throw new IsardError("ssh-host-key-changed", params);
  }

  private async lines(): Promise<string[]> {
    let text: string;
    try {
      text = decodeText(await readFile(this.path));
    } catch (error) {
      if (systemCode(error) === "ENOENT") return [];
      throw fileError(error, this.path);
    }
    const header = /^# isard format (\d+)\n/;
    if (Number(header.exec(text)?.[1]) > FORMAT) throw new IsardError("stored-file-newer", { path: this.path });
    return text.replace(header, "").split("\n").filter(Boolean);
  }

  private write(lines: string[]): Promise<void> {
    return this.storage.write(FILE, [`# isard format ${FORMAT}`, ...lines, ""].join("\n"));
  }
}

function hostField({ host, port }: Destination): string {
  return port === 22 ? host : `[${host}]:${port}`;
}

function isForHost(line: string, address: Destination): boolean {
  return line.split(/\s/, 1)[0]?.split(",").includes(hostField(address)) ?? false;
}
