import { deflateSync } from "node:zlib";
import { type HttpReply, textReply } from "../http/reply";
import type { HttpRequest } from "../http/request";
import type { Database } from "../state/database";
import { stockPictures } from "../state/pictures";

const WIDTH = 120;
const HEIGHT = 62;

/** Serves a desktop's picture, which needs no login. */
export function servePicture({ url }: HttpRequest, world: Database): HttpReply {
  const [type, id = ""] = url.pathname.split("/").slice(-2);
  const index = stockPictures().findIndex((picture) => picture.id === id);
  const bytes = type === "stock" && index >= 0 ? drawHills(index) : world.uploadedPictures.get(id);
  if (!bytes) return textReply(404, "Not Found");
  return { status: 200, headers: { "content-type": "image/png" }, body: bytes.toString("latin1"), encoding: "latin1" };
}

/** Draws a stock picture: a sun over two hills, in colours that depend on `index`. It is a PNG, whatever its name. */
function drawHills(index: number): Buffer {
  const rows: number[] = [];
  for (let y = 0; y < HEIGHT; y++) {
    // Each row of a PNG begins with its filter type.
    rows.push(0);
    for (let x = 0; x < WIDTH; x++) {
      const hills = [34, 46].filter((top) => y > top + 6 * Math.sin(x / 14 + index + top)).length;
      const isSun = Math.hypot(x - 45 - (index % 5) * 7, y - 17) < 8;
      const light = hills > 0 ? 160 - hills * 45 : isSun ? 250 : 175 + y;
      for (const phase of [0, 2.1, 4.2]) rows.push(Math.min(255, light + 45 * Math.cos(index * 2.4 + phase)));
    }
  }
  const header = Buffer.from([0, 0, 0, WIDTH, 0, 0, 0, HEIGHT, 8, 2, 0, 0, 0]);
  const chunks = [
    pngChunk("IHDR", header),
    pngChunk("IDAT", deflateSync(Buffer.from(rows))),
    pngChunk("IEND", Buffer.alloc(0)),
  ];
  return Buffer.concat([Buffer.from("89504e470d0a1a0a", "hex"), ...chunks]);
}

/** A chunk of a PNG, with its length and CRC-32. Node 18 lacks `zlib.crc32`. */
function pngChunk(type: string, data: Buffer): Buffer {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  let crc = -1;
  for (const byte of chunk.subarray(4, -4)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  chunk.writeUInt32BE(data.length);
  chunk.writeInt32BE(~crc, chunk.length - 4);
  return chunk;
}
