import { posix } from "node:path";
import ssh2, { type Attributes, type SFTPWrapper } from "ssh2";
import { type FileEntry, FileError, type Files, longListing, NO_SUCH_FILE } from "./files";

const { OPEN_MODE, STATUS_CODE } = ssh2.utils.sftp;

interface Handle {
  entry: FileEntry;
  appends?: boolean;
  /** A folder's rows that are still to be sent. */
  rows?: { filename: string; longname: string; attrs: Attributes }[];
}

function attributesOf({ isFolder, mode, size, modified }: FileEntry): Attributes {
  return {
    mode: mode | (isFolder ? 0o040000 : 0o100000),
    uid: 1000,
    gid: 1000,
    size,
    atime: modified,
    mtime: modified,
  };
}

/** Serves SFTP version 3, without links, over the demo guest's files. */
export function serveSftp(sftp: SFTPWrapper, files: Files, home: string, user: string): void {
  const handles = new Map<string, Handle>();
  let nextHandle = 0;

  const at = (path: string): string => posix.resolve(home, path);
  const ok = (id: number): void => sftp.status(id, STATUS_CODE.OK);

  function on<Rest extends unknown[]>(request: string, answer: (id: number, ...rest: Rest) => void): void {
    sftp.on(request, (id: number, ...rest: Rest) => {
      try {
        answer(id, ...rest);
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        sftp.status(id, error.message === NO_SUCH_FILE ? STATUS_CODE.NO_SUCH_FILE : STATUS_CODE.FAILURE, error.message);
      }
    });
  }

  function open(id: number, handle: Handle): void {
    const name = String(nextHandle++);
    handles.set(name, handle);
    sftp.handle(id, Buffer.from(name));
  }

  function opened(name: Buffer): Handle {
    const handle = handles.get(name.toString());
    if (!handle) throw new FileError("Bad file descriptor");
    return handle;
  }

  function change(id: number, entry: FileEntry, { size, mode, mtime }: Partial<Attributes>): void {
    if (size !== undefined) files.resize(entry, size);
    if (mode !== undefined) entry.mode = mode & 0o7777;
    if (mtime !== undefined) entry.modified = mtime;
    ok(id);
  }

  on("OPEN", (id, path: string, flags: number, { mode }: Partial<Attributes>) => {
    const isNew = !files.find(at(path));
    if (!isNew && flags & OPEN_MODE.EXCL) throw new FileError("File exists");
    const entry = flags & OPEN_MODE.CREAT ? files.create(at(path)) : files.file(at(path));
    if (isNew && mode !== undefined) entry.mode = mode & 0o755;
    if (flags & OPEN_MODE.TRUNC) files.resize(entry, 0);
    open(id, { entry, appends: Boolean(flags & OPEN_MODE.APPEND) });
  });
  on("READ", (id, name: Buffer, offset: number, length: number) => {
    const { bytes, size } = opened(name).entry;
    if (offset >= size) sftp.status(id, STATUS_CODE.EOF);
    else sftp.data(id, bytes.subarray(offset, Math.min(size, offset + length)));
  });
  on("WRITE", (id, name: Buffer, offset: number, bytes: Buffer) => {
    const { entry, appends } = opened(name);
    files.writeAt(entry, appends ? entry.size : offset, bytes);
    ok(id);
  });
  on("CLOSE", (id, name: Buffer) => {
    handles.delete(name.toString());
    ok(id);
  });
  on("OPENDIR", (id, path: string) => {
    const rows = files.list(at(path)).map((filename) => {
      const entry = files.stat(posix.join(at(path), filename));
      return { filename, longname: longListing(filename, entry, user), attrs: attributesOf(entry) };
    });
    open(id, { entry: files.folder(at(path)), rows });
  });
  on("READDIR", (id, name: Buffer) => {
    const rows = opened(name).rows?.splice(0, 100) ?? [];
    if (rows.length > 0) sftp.name(id, rows);
    else sftp.status(id, STATUS_CODE.EOF);
  });
  on("REALPATH", (id, path: string) => {
    sftp.name(id, [{ filename: at(path), longname: at(path), attrs: attributesOf(files.stat("/")) }]);
  });
  for (const stat of ["STAT", "LSTAT"])
    on(stat, (id, path: string) => sftp.attrs(id, attributesOf(files.stat(at(path)))));
  on("FSTAT", (id, name: Buffer) => sftp.attrs(id, attributesOf(opened(name).entry)));
  on("SETSTAT", (id, path: string, wanted: Attributes) => change(id, files.stat(at(path)), wanted));
  on("FSETSTAT", (id, name: Buffer, wanted: Attributes) => change(id, opened(name).entry, wanted));
  on("MKDIR", (id, path: string) => {
    files.makeFolder(at(path));
    ok(id);
  });
  on("REMOVE", (id, path: string) => {
    files.file(at(path));
    files.remove(at(path));
    ok(id);
  });
  on("RMDIR", (id, path: string) => {
    if (files.list(at(path)).length > 0) throw new FileError("Directory not empty");
    files.remove(at(path));
    ok(id);
  });
  on("RENAME", (id, from: string, to: string) => {
    if (files.find(at(to))) throw new FileError("File exists");
    files.move(at(from), at(to));
    ok(id);
  });
}
