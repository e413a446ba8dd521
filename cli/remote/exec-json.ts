import { randomUUID } from "node:crypto";
import { finished } from "node:stream/promises";
import type { ExecResult, ExecStreams } from "../../src/main/services";
import type { Io } from "../io/io";
import { execResultJson } from "../json/guests";
import { SpooledOutput } from "./spooled-output";

/** Keeps each guest's output for `exec --json`, and prints it piece by piece: a class's may not fit in one string. */
export class ExecJson {
  private readonly outputs = new Map<string, Record<"stdout" | "stderr", SpooledOutput>>();

  readonly output: ExecStreams["output"] = ({ id }) => {
    const streams = { stdout: new SpooledOutput(), stderr: new SpooledOutput() };
    this.outputs.set(id, streams);
    // A cancelled command may still write after its output was ended.
    for (const spool of Object.values(streams)) spool.on("error", () => {});
    return streams;
  };

  async print(io: Io, results: ExecResult[]): Promise<void> {
    // The JSON is made with a placeholder for each output, which is then printed in its place.
    const placeholder = randomUUID();
    const spools: SpooledOutput[] = [];
    const rows = [];
    for (const result of results) {
      const { stdout = new SpooledOutput(), stderr = new SpooledOutput() } = this.outputs.get(result.item.id) ?? {};
      await Promise.all([stdout, stderr].map((spool) => finished(spool.end()).catch(() => {})));
      spools.push(stdout, stderr);
      const truncated = stdout.truncated || stderr.truncated;
      rows.push(execResultJson(result, { stdout: placeholder, stderr: placeholder, truncated }));
    }
    const write = (text: string): Promise<unknown> => new Promise((resolve) => io.stdout.write(text, resolve));
    const pieces = `${io.toJson(rows, io.stdout.isTTY ? 2 : undefined)}\n`.split(placeholder);
    for (const [index, piece] of pieces.entries()) {
      await write(piece);
      for await (const text of spools[index]?.text() ?? []) await write(io.toJson(text).slice(1, -1));
    }
    const failure = spools.find((spool) => spool.failure)?.failure;
    if (failure) throw failure;
  }
}
