/** A file to upload, or without `file` a folder to make. `path` starts at what was dropped. */
export interface DroppedItem {
  path: string;
  file?: File;
}

export function fromFiles(files: Iterable<File>): DroppedItem[] {
  return [...files].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

/** Lists the dropped files and folders. Call it during the drop event: the browser empties `transfer` afterwards. */
export async function fromDrop(transfer: DataTransfer): Promise<DroppedItem[]> {
  const items = [...transfer.items].filter(({ kind }) => kind === "file");
  const walks = items.map((item) => {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    return entry?.isDirectory ? walk(entry) : fromFiles(file ? [file] : []);
  });
  return (await Promise.all(walks)).flat();
}

async function walk(entry: FileSystemEntry): Promise<DroppedItem[]> {
  const path = entry.fullPath.slice(1);
  if (entry.isFile) {
    return [
      { path, file: await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)) },
    ];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: DroppedItem[][] = [];
  for (;;) {
    // `readEntries` returns at most 100 entries per call.
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return found.length > 0 ? found.flat() : [{ path }];
    found.push(...(await Promise.all(batch.map(walk))));
  }
}
