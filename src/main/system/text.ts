/** The characters 0x80-0x9f of Windows-1252, where Latin-1 has controls. Node 20 decodes both as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/**
 * Decodes a user's file (UTF-8, PowerShell's UTF-16 or Notepad's Windows-1252), drops its BOM and makes line ends LF.
 * No library does this. chardet and jschardet guess by statistics, and misread short texts such as a password.
 * The WHATWG decoders cannot tell UTF-8 from Windows-1252.
 */
export function decodeText(bytes: Buffer): string {
  return decode(bytes)
    .replace(/^\uFEFF+/, "")
    .replace(/\r+\n|\r/g, "\n");
}

function decode(bytes: Buffer): string {
  if (bytes.length >= 2 && bytes.length % 2 === 0) {
    const [first, second] = bytes;
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return bytes.toString("utf16le");
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) {
      return Buffer.from(bytes).swap16().toString("utf16le");
    }
  }
  const utf8 = bytes.toString("utf8");
  if (!utf8.includes("\uFFFD") || Buffer.from(utf8).equals(bytes)) return utf8;
  return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}
