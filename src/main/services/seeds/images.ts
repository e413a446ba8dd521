import { isoImage } from "./iso9660";

/** Builds a cloud-init seed. The NoCloud data source needs both files, though `meta-data` may be empty. */
export function cidataImage(userData: string | Buffer, metaData = ""): Buffer {
  return isoImage("CIDATA", [
    { name: "user-data", content: Buffer.from(userData) },
    { name: "meta-data", content: Buffer.from(metaData) },
  ]);
}

/** Builds a kickstart seed. Anaconda automatically reads `ks.cfg` from a volume labelled OEMDRV. */
export function oemdrvImage(kickstart: string): Buffer {
  return isoImage("OEMDRV", [{ name: "ks.cfg", content: Buffer.from(kickstart) }]);
}
