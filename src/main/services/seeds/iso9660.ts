// Writes an ISO 9660 (ECMA-119) image of one folder, with Rock Ridge names for Linux and Joliet names for the rest.
// No maintained JavaScript library writes both extensions, and a seed needs no subfolders or boot records.

export interface IsoFile {
  /** Letters, digits, `.`, `_` and `-`; at most 64. */
  name: string;
  content: Uint8Array;
}

const SECTOR = 2048;
const FIRST_DESCRIPTOR = 16;
/** The path tables follow the two volume descriptors and their terminator. Each tree has one per byte order. */
const FIRST_PATH_TABLE = FIRST_DESCRIPTOR + 3;
const FIRST_DIRECTORY = FIRST_PATH_TABLE + 4;
/** Empty sectors at the end, as mkisofs adds. Linux reads ahead on a CD, and can fail on a file near the end. */
const PADDING_SECTORS = 150;
/** Every date is 2020-01-01 UTC, so that the same files give the same bytes. */
const RECORD_DATE = Buffer.of(120, 1, 1, 0, 0, 0, 0);
const VOLUME_DATE = Buffer.from("2020010100000000\0");
const NO_DATE = Buffer.from("0000000000000000\0");

interface Extent {
  sector: number;
  size: number;
}

interface Entry extends Extent {
  name: string;
  shortName: string;
}

/** The Rock Ridge or the Joliet directory tree. Both list the same files. */
interface DirectoryTree {
  descriptorType: number;
  escapes: string;
  encode(text: string): Buffer;
  directory(root: Extent, entries: Entry[]): Buffer;
}

const ROCK_RIDGE: DirectoryTree = {
  descriptorType: 1,
  escapes: "",
  encode: (text) => Buffer.from(text, "ascii"),
  directory: (root, entries) => {
    const folder = posixAttributes(0o040555, 2);
    const files = sortedBy(entries, (entry) => entry.shortName).map((entry) => {
      const fields = [posixAttributes(0o100444, 1), systemUse("NM", Buffer.of(0), Buffer.from(entry.name))];
      return record(Buffer.from(entry.shortName), entry, "file", fields);
    });
    return packRecords([
      record(Buffer.of(0), root, "folder", [systemUse("SP", Buffer.of(0xbe, 0xef, 0)), folder, rockRidgeReference()]),
      record(Buffer.of(1), root, "folder", [folder]),
      ...files,
    ]);
  },
};

const JOLIET: DirectoryTree = {
  descriptorType: 2,
  escapes: "%/E",
  encode: (text) => Buffer.from(text, "utf16le").swap16(),
  directory: (root, entries) =>
    packRecords([
      record(Buffer.of(0), root, "folder"),
      record(Buffer.of(1), root, "folder"),
      ...sortedBy(entries, (entry) => entry.name).map((entry) => record(JOLIET.encode(entry.name), entry, "file")),
    ]),
};

export function isoImage(label: string, unsorted: IsoFile[]): Buffer {
  const files = sortedBy(unsorted, (file) => file.name);
  if (!/^[A-Z0-9_]{1,16}$/.test(label)) throw new RangeError(`Not a volume label: ${label}`);
  for (const [index, { name }] of files.entries()) {
    const usable = /^(?=.{1,64}$)[\w.-]*[\w-]$/.test(name) && name !== files[index - 1]?.name;
    if (!usable) throw new RangeError(`Not a file name for an image, or given twice: ${name}`);
  }

  let next = FIRST_DIRECTORY;
  const allocate = (size: number): Extent => {
    const sector = next;
    next += Math.ceil(size / SECTOR);
    return { sector, size };
  };
  // A directory's size depends on its names alone, so it is measured before any sector is allocated.
  const placeholder: Extent = { sector: 0, size: 0 };
  const named = files.map((file, index) => ({ ...file, ...placeholder, shortName: shortName(file.name, index) }));
  const trees = [ROCK_RIDGE, JOLIET].map((tree) => ({
    tree,
    root: allocate(tree.directory(placeholder, named).length),
  }));
  const entries = named.map((file) => ({ ...file, ...allocate(file.content.length) }));
  const sectors = next + PADDING_SECTORS;

  const image = Buffer.alloc(sectors * SECTOR);
  const put = (sector: number, bytes: Uint8Array): void => image.set(bytes, sector * SECTOR);
  for (const [index, { tree, root }] of trees.entries()) {
    const pathTable = FIRST_PATH_TABLE + 2 * index;
    put(FIRST_DESCRIPTOR + index, volumeDescriptor(tree, { label, sectors, root, pathTable }));
    put(pathTable, Buffer.concat([Buffer.of(1, 0), littleEndian(root.sector, 4), littleEndian(1, 2), Buffer.of(0, 0)]));
    put(pathTable + 1, Buffer.concat([Buffer.of(1, 0), bigEndian(root.sector, 4), bigEndian(1, 2), Buffer.of(0, 0)]));
    put(root.sector, tree.directory(root, entries));
  }
  put(FIRST_DESCRIPTOR + trees.length, descriptorHeader(255));
  for (const entry of entries) put(entry.sector, entry.content);
  return image;
}

interface Volume {
  label: string;
  sectors: number;
  root: Extent;
  pathTable: number;
}

function volumeDescriptor(tree: DirectoryTree, { label, sectors, root, pathTable }: Volume): Buffer {
  const text = (value: string, length: number): Buffer => tree.encode(value.padEnd(length)).subarray(0, length);
  const pathTableSize = 10;
  return Buffer.concat([
    descriptorHeader(tree.descriptorType),
    Buffer.alloc(1),
    text("", 32), // system
    text(label, 32),
    Buffer.alloc(8),
    bothEndian(sectors, 4),
    Buffer.from(tree.escapes.padEnd(32, "\0")),
    bothEndian(1, 2), // volumes in the set
    bothEndian(1, 2), // this one's number
    bothEndian(SECTOR, 2),
    bothEndian(pathTableSize, 4),
    littleEndian(pathTable, 4),
    Buffer.alloc(4),
    bigEndian(pathTable + 1, 4),
    Buffer.alloc(4),
    record(Buffer.of(0), root, "folder"),
    ...[128, 128, 128, 128, 37, 37, 37].map((length) => text("", length)), // set, makers and notices
    VOLUME_DATE, // created
    VOLUME_DATE, // modified
    NO_DATE, // expires
    NO_DATE, // takes effect
    Buffer.of(1), // structure version
  ]);
}

function descriptorHeader(type: number): Buffer {
  return Buffer.concat([Buffer.of(type), Buffer.from("CD001"), Buffer.of(1)]);
}

function record(identifier: Buffer, extent: Extent, kind: "file" | "folder", systemFields: Buffer[] = []): Buffer {
  const fixed = Buffer.concat([
    Buffer.alloc(2),
    bothEndian(extent.sector, 4),
    bothEndian(extent.size, 4),
    RECORD_DATE,
    Buffer.of(kind === "folder" ? 2 : 0, 0, 0),
    bothEndian(1, 2),
    Buffer.of(identifier.length),
    identifier,
  ]);
  const whole = padded(Buffer.concat([padded(fixed, 2), ...systemFields]), 2);
  whole.writeUInt8(whole.length, 0);
  return whole;
}

/** Packs directory records into whole sectors. A record may not cross a sector boundary. */
function packRecords(records: Buffer[]): Buffer {
  let directory: Buffer = Buffer.alloc(0);
  for (const next of records) {
    const fits = (directory.length % SECTOR) + next.length <= SECTOR;
    directory = Buffer.concat([fits ? directory : padded(directory, SECTOR), next]);
  }
  return padded(directory, SECTOR);
}

/** The 8.3 name that a reader without either extension shows. The index keeps it unique. */
function shortName(name: string, index: number): string {
  const suffix = String(index);
  const stem = name.toUpperCase().replace(/\W/g, "_");
  return `${stem.padEnd(8, "_").slice(0, 7 - suffix.length)}_${suffix}.;1`;
}

function systemUse(signature: string, ...parts: Buffer[]): Buffer {
  const data = Buffer.concat(parts);
  return Buffer.concat([Buffer.from(signature), Buffer.of(4 + data.length, 1), data]);
}

function posixAttributes(mode: number, links: number): Buffer {
  return systemUse("PX", bothEndian(mode, 4), bothEndian(links, 4), bothEndian(0, 4), bothEndian(0, 4));
}

/** The ER field that declares Rock Ridge. Readers use only its identifier, so the texts are cut to fit the record. */
function rockRidgeReference(): Buffer {
  const texts = ["RRIP_1991A", "ROCK RIDGE", "IEEE P1282"];
  return systemUse("ER", Buffer.of(...texts.map((text) => text.length), 1), Buffer.from(texts.join("")));
}

function sortedBy<T>(items: T[], key: (item: T) => string): T[] {
  return [...items].sort((a, b) => Buffer.compare(Buffer.from(key(a)), Buffer.from(key(b))));
}

function padded(bytes: Buffer, unit: number): Buffer {
  return Buffer.concat([bytes], Math.ceil(bytes.length / unit) * unit);
}

function littleEndian(value: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  bytes.writeUIntLE(value, 0, length);
  return bytes;
}

function bigEndian(value: number, length: number): Buffer {
  return littleEndian(value, length).reverse();
}

function bothEndian(value: number, length: number): Buffer {
  return Buffer.concat([littleEndian(value, length), bigEndian(value, length)]);
}
