import { isoImage } from "./iso9660";

/** cloud-init's NoCloud source needs both files, though `meta-data` may be empty. */
export function cidataImage(userData: string | Buffer, metaData = ""): Buffer {
  return isoImage("CIDATA", [
    { name: "user-data", content: Buffer.from(userData) },
    { name: "meta-data", content: Buffer.from(metaData) },
  ]);
}

/** Anaconda reads `ks.cfg` from a volume of this label unasked. */
export function oemdrvImage(kickstart: string): Buffer {
  return isoImage("OEMDRV", [{ name: "ks.cfg", content: Buffer.from(kickstart) }]);
}
