import { randomBytes } from "node:crypto";

export interface SymlinkMaker {
  /** The longest path that is used as it is. It leaves room for one more name under the system's limit. */
  maxBytes: number;
  tempFolder: string;
  link(target: string, path: string): Promise<void>;
  unlink(path: string): Promise<void>;
}

/** Room for the home folder, which makes a relative path absolute. */
const HOME_BYTES = 300;

/**
 * Calls `use` with a path that the system takes. A tree may be deeper than the longest path (4,096 bytes on Linux), so
 * the start of a long path is replaced by a temporary symlink.
 */
export function withShortPath<T>(links: SymlinkMaker, path: string, use: (path: string) => Promise<T>): Promise<T> {
  if (Buffer.byteLength(path) <= links.maxBytes) return use(path);
  let cut = path.length;
  do cut = path.lastIndexOf("/", cut - 1);
  while (cut > 0 && Buffer.byteLength(path.slice(0, cut)) > links.maxBytes - HOME_BYTES);
  const link = `${links.tempFolder}/.isard-${randomBytes(6).toString("hex")}.link`;
  if (cut <= link.length) return use(path);
  return links
    .link(path.slice(0, cut), link)
    .then(() => withShortPath(links, link + path.slice(cut), use).finally(() => links.unlink(link).catch(() => {})));
}
