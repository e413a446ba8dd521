import { randomBytes } from "node:crypto";
import type { ClientChannel } from "ssh2";
import { IsardError } from "../../../../../common/errors";
import type { SshConnection } from "../bastion/ssh-connection";
import { type Batch, batchScript } from "./batch-script";
import { OutputBuffer } from "./output-buffer";

export interface BatchResult {
  /** It is null when the command ran out of time. */
  exitCode: number | null;
  stdout: string;
  stderr: string;
  truncated: boolean;
}

/** Commands that a guest runs one after the other, on one channel, with no round trip between them. */
export class RunningBatch {
  private constructor(
    private readonly connection: SshConnection,
    private readonly channel: ClientChannel,
    private readonly fields: AsyncIterator<OutputBuffer, void>,
  ) {}

  /** Sends the commands, and waits until the guest's shell begins them. */
  static async start(connection: SshConnection, batch: Batch): Promise<RunningBatch> {
    const marker = randomBytes(16).toString("hex");
    const channel = await connection.exec("sh");
    channel.on("error", () => {}).stderr.resume();
    channel.write(batchScript(batch, marker));
    const fields = splitAt(channel, Buffer.from(marker), batch.maxOutputBytes);
    // The first field is whatever a login script printed.
    if (!(await fields.next()).done) return new RunningBatch(connection, channel, fields);
    throw connection.lost ? connection.lostError() : new IsardError("ssh-batch-unsupported", { name: connection.name });
  }

  /** Waits for the next command to end. */
  async next(): Promise<BatchResult> {
    const [stdout, code, stderr] = [await this.field(), await this.field(), await this.field()];
    return {
      exitCode: /^\d+$/.test(code.text) ? Number(code.text) : null,
      stdout: stdout.text,
      stderr: stderr.text,
      truncated: stdout.truncated || stderr.truncated,
    };
  }

  /** Ends the guest's shell, so that it runs no further command. */
  abandon(): void {
    this.connection.terminate(this.channel);
    this.channel.close();
  }

  private async field(): Promise<OutputBuffer> {
    const { value } = await this.fields.next();
    if (!value) throw this.connection.lostError();
    return value;
  }
}

/** Splits a stream at each `marker`, and keeps `maxBytes` of each part. What follows the last marker is dropped. */
async function* splitAt(
  stream: AsyncIterable<Buffer>,
  marker: Buffer,
  maxBytes: number,
): AsyncGenerator<OutputBuffer, void> {
  let field = new OutputBuffer(maxBytes);
  let bytes: Buffer = Buffer.alloc(0);
  try {
    for await (const chunk of stream) {
      bytes = Buffer.concat([bytes, chunk]);
      for (let at = bytes.indexOf(marker); at >= 0; at = bytes.indexOf(marker)) {
        field.write(bytes.subarray(0, at));
        bytes = bytes.subarray(at + marker.length);
        yield field;
        field = new OutputBuffer(maxBytes);
      }
      // The last bytes are held back, since they may be the start of a marker.
      field.write(bytes.subarray(0, -marker.length));
      bytes = bytes.subarray(-marker.length);
    }
  } catch {
    // A channel that was cut ends like one that was closed, and the reader reports the missing field.
  }
}
