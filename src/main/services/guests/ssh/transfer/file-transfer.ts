import { phrase } from "../../../../../common/messages/message";
import type { Desktop } from "../../../../../common/model";
import type { Reach } from "../bastion/prepare-access";
import type { Links } from "../bastion/ssh-connector";
import { type CopyResult, copy } from "./copy-tree";
import { LocalDisk } from "./local-file-system";
import type { CopyRequest } from "./plan";
import { GuestDisk, guestPath } from "./sftp-file-system";

export interface Transfer extends Pick<CopyRequest, "sources" | "destination" | "intoFolder" | "recursive"> {
  /** A guest's paths are as typed after `NAME:`; this computer's are absolute. */
  direction: "upload" | "download";
}

export class Copies {
  private readonly local: LocalDisk;

  constructor(
    private readonly links: Links,
    platform: NodeJS.Platform,
  ) {
    this.local = new LocalDisk(platform);
  }

  async run(desktop: Desktop, transfer: Transfer, reach: Reach): Promise<CopyResult> {
    const { link, opened: guest } = await this.links.connect(desktop, reach, GuestDisk.open);
    const { name } = desktop;
    const { local } = this;
    try {
      if (transfer.direction === "upload") {
        const request = { ...transfer, from: local, to: guest, destination: guestPath(transfer.destination) };
        return await copy(request, phrase("ssh-uploading", { name }), reach);
      }
      const request = { ...transfer, from: guest, to: local, sources: transfer.sources.map(guestPath) };
      return await copy(request, phrase("ssh-downloading", { name }), reach);
    } finally {
      link.close();
    }
  }
}
