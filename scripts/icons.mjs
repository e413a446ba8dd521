// Draws build/icons/ from the logo, with Chromium. Usage: node scripts/icons.mjs [path of Chromium]
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { ROOT } from "./install.mjs";

const FOLDER = join(ROOT, "build/icons");
const LINUX_SIZES = [16, 32, 48, 64, 128, 256, 512];
const WINDOWS_SIZES = [16, 24, 32, 48, 64, 256];
const MAC_SIZES = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic09: 512 };
/** Apple's icon grid leaves this much of each side empty. */
const MAC_MARGIN = 100 / 1024;

const browser = await chromium.launch({ executablePath: process.argv[2] });
const logo = readFileSync(join(ROOT, "src/renderer/components/logo.svg"), "utf8");

async function draw(/** @type {number} */ size, margin = 0) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<style>body{margin:${Math.round(size * margin)}px}svg{display:block}</style>${logo}`);
  return page.screenshot({ omitBackground: true }).finally(() => page.close());
}

/** A header, a 16-byte entry for each picture, then the pictures. */
async function windowsIcon() {
  const head = Buffer.alloc(6 + 16 * WINDOWS_SIZES.length);
  head.writeUInt16LE(1, 2);
  head.writeUInt16LE(WINDOWS_SIZES.length, 4);
  /** @type {Buffer[]} */
  const parts = [head];
  for (const [index, size] of WINDOWS_SIZES.entries()) {
    const picture = await draw(size);
    const entry = head.subarray(6 + 16 * index);
    entry.set([size % 256, size % 256, 0, 0, 1, 0, 32, 0]);
    entry.writeUInt32LE(picture.length, 8);
    entry.writeUInt32LE(Buffer.concat(parts).length, 12);
    parts.push(picture);
  }
  return Buffer.concat(parts);
}

/** Nested blocks: a type, a length that counts these eight bytes, and the content. */
async function macIcon() {
  const block = (/** @type {string} */ type, /** @type {Buffer} */ content) => {
    const bytes = Buffer.concat([Buffer.from(type), Buffer.alloc(4), content]);
    bytes.writeUInt32BE(bytes.length, 4);
    return bytes;
  };
  const pictures = [];
  for (const [type, size] of Object.entries(MAC_SIZES)) pictures.push(block(type, await draw(size, MAC_MARGIN)));
  return block("icns", Buffer.concat(pictures));
}

mkdirSync(FOLDER, { recursive: true });
for (const size of LINUX_SIZES) writeFileSync(join(FOLDER, `${size}x${size}.png`), await draw(size));
writeFileSync(join(FOLDER, "icon.ico"), await windowsIcon());
writeFileSync(join(FOLDER, "icon.icns"), await macIcon());
await browser.close();
