import { msg } from "../../../../../common/messages/message";
import type { Desktop } from "../../../../../common/model";
import type { SshOptions } from "../bastion/prepare-access";
import type { SshConnector } from "../bastion/ssh-connector";
import { type CopyResult, copyTree } from "./copy-tree";
import { LocalFileSystem } from "./local-file-system";
import type { CopyRequest } from "./plan";
import { guestPath, SftpFileSystem } from "./sftp-file-system";

export interface Transfer extends Pick<CopyRequest, "sources" | "destination" | "intoFolder" | "recursive"> {
  /** A guest's paths are as typed after `NAME:`; this computer's are absolute. */
  direction: "upload" | "download";
}

export class FileTransfer {
  private readonly local: LocalFileSystem;

  constructor(
    private readonly links: SshConnector,
    platform: NodeJS.Platform,
  ) {
    this.local = new LocalFileSystem(platform);
  }

  async run(desktop: Desktop, transfer: Transfer, sshOptions: SshOptions): Promise<CopyResult> {
    const { connection, opened: guest } = await this.links.connect(desktop, sshOptions, SftpFileSystem.open);
    const { name } = desktop;
    const { local } = this;
    try {
      if (transfer.direction === "upload") {
        const request = { ...transfer, from: local, to: guest, destination: guestPath(transfer.destination) };
        return await copyTree(request, msg("ssh-uploading", { name }), sshOptions);
      }
      const request = { ...transfer, from: guest, to: local, sources: transfer.sources.map(guestPath) };
      return await copyTree(request, msg("ssh-downloading", { name }), sshOptions);
    } finally {
      connection.close();
    }
  }
}
