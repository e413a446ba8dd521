import type { IncomingMessage } from "node:http";
import { formatBytes } from "../src/common/formats";
import { decodeText } from "../src/main/system/text";
import { HttpError } from "./http";

/** The fields of a body that is URL-encoded, multipart or a JSON object. */
export async function readFields(request: IncomingMessage, maxBytes: number): Promise<Record<string, string>> {
  const body = await readBody(request, maxBytes);
  const type = request.headers["content-type"] ?? "";
  try {
    return Object.fromEntries(await (/^application\/json/i.test(type) ? jsonFields(body) : formFields(body, type)));
  } catch {
    throw new HttpError(400, "Send the fields as a form, or as a JSON object of strings.");
  }
}

function readBody(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= maxBytes) chunks.push(chunk);
      else reject(new HttpError(413, `The request is larger than ${formatBytes(maxBytes)}.`, { connection: "close" }));
    });
    request.once("end", () => resolve(Buffer.concat(chunks))).once("error", reject);
  });
}

function jsonFields(body: Buffer): [string, string][] {
  const given = Object.entries(JSON.parse(body.toString())).filter(([, value]) => value !== null);
  return given.map(([name, value]) => {
    if (typeof value !== "string") throw new TypeError(`${name} is not a string`);
    return [name, value];
  });
}

async function formFields(body: Buffer, type: string): Promise<[string, string][]> {
  const form = await new Response(new Uint8Array(body), { headers: { "content-type": type } }).formData();
  const textOf = async (value: string | Blob): Promise<string> =>
    typeof value === "string" ? value : decodeText(Buffer.from(await value.arrayBuffer()));
  return Promise.all([...form].map(async ([name, value]): Promise<[string, string]> => [name, await textOf(value)]));
}
