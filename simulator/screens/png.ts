import { deflateSync, gzipSync } from "node:zlib";
import { type Area, type DemoScreen, SIZE } from "./demo-screen";

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  const length = Buffer.alloc(4);
  length.writeUInt32BE(data.length);
  // The CRC-32 is read from a gzip trailer, since Node 18 has no `zlib.crc32`.
  return Buffer.concat([length, body, gzipSync(body, { level: 0 }).subarray(-8, -4).reverse()]);
}

/** An area of the screen as a PNG file, with 8 bits each for red, green and blue. */
export function toPng({ pixels }: DemoScreen, { x, y, width, height }: Area): Buffer {
  const header = Buffer.of(0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const rowBytes = 1 + 3 * width;
  const rows = Buffer.alloc(rowBytes * height);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      rows.writeUIntBE(pixels[(y + row) * SIZE.width + x + column] ?? 0, row * rowBytes + 1 + 3 * column, 3);
    }
  }
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", header),
    chunk("IDAT", deflateSync(rows, { level: 1 })),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}
