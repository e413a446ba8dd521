import type { IsardError } from "../../../../../common/errors";

// A `path` in a report uses `/`, and starts with the name of its source: `uf1/src/Main.java`.

export interface CopiedFile {
  /** The file's path at the destination. */
  path: string;
  size: number;
  /** When the source was last changed, in ISO 8601. */
  modifiedAt: string;
  /** The SHA-256 of the bytes that were written, in hex. */
  sha256: string;
}

export type LeftOutReason =
  | "folder-link"
  /** A symlink to a folder that is not among the sources, so that its contents were not copied at all. */
  | "outside-folder-link"
  | "broken-link"
  /** A device, a socket or a named pipe. */
  | "special-file"
  | "unreadable"
  | "unwritable"
  /** It was deleted after its folder was listed. */
  | "vanished"
  /** It changed during every attempt to read it. */
  | "changing"
  | "size-limit"
  /** The copy was cancelled or cut before it. */
  | "interrupted";

/** A file that was not copied, or a folder that was not copied with all that it holds. */
export interface LeftOut {
  path: string;
  /** The source's whole path, for a message. */
  source: string;
  reason: LeftOutReason;
  /** The failure behind `unreadable` and `unwritable`. */
  error?: IsardError;
}

export interface Renamed {
  path: string;
  /** The new path. */
  to: string;
}

/** What a copy did with each file. */
export interface CopyReport {
  files: number;
  bytes: number;
  /** Each file that was copied. It is filled only with `listFiles`. */
  copied: CopiedFile[];
  leftOut: LeftOut[];
  /** The files and folders that got another name, since the destination cannot hold theirs. */
  renamed: Renamed[];
  /** The files of the destination that were not replaced. */
  kept: string[];
  /** The files of the destination that were replaced, and where their old versions are. */
  backups: Renamed[];
  /** How many files the destination already had with the same content. */
  unchanged: number;
  /** The sources that do not exist. It is filled only with `allowMissing`. */
  missing: string[];
  /** Why the copy ended early, as by a cancel or a lost connection. */
  error?: IsardError;
}

/** Whether the entry is a symlink or a special file, which has no content of its own to lose. */
export function isLinkOrSpecial({ reason }: LeftOut): boolean {
  return reason.endsWith("-link") || reason === "special-file";
}
