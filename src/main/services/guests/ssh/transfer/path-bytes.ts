// A Linux file name is bytes, and need not be UTF-8. In our strings, each byte above 127 of such a name is a lone
// surrogate from U+DC80 to U+DCFF, as in Python's `surrogateescape`, so that the name can be written back unchanged.
import { isUtf8 } from "node:buffer";

const ESCAPED_BYTE = /([\udc80-\udcff])/gu;
const ESCAPE_OFFSET = 0xdc00;

export function decodePath(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  const escapeByte = (byte: string): string => String.fromCharCode(ESCAPE_OFFSET + byte.charCodeAt(0));
  const names = bytes.toString("latin1").split("/");
  return names
    .map((name) => {
      const nameBytes = Buffer.from(name, "latin1");
      return isUtf8(nameBytes) ? nameBytes.toString() : name.replace(/[\x80-\xff]/g, escapeByte);
    })
    .join("/");
}

export function encodePath(path: string): Buffer {
  const parts = path.split(ESCAPED_BYTE);
  if (parts.length === 1) return Buffer.from(path);
  return Buffer.concat(parts.map((part, index) => Buffer.from(part, index % 2 ? "latin1" : "utf8")));
}

/** Reads the bytes that are not UTF-8 as Latin-1, which is what old archives of Catalan and Spanish names hold. */
export function toUnicode(name: string): string {
  return name.replace(ESCAPED_BYTE, (byte) => String.fromCharCode(byte.charCodeAt(0) - ESCAPE_OFFSET));
}
