/** Ends a shell, or one of its subshells, with this status. */
export class Exit {
  constructor(readonly status: number) {}
}

/** The stream behind a file descriptor. */
export interface Stream {
  /** Reads a chunk. Returns null at the end of the input. */
  read(): Promise<Buffer | null>;
  /** Puts back bytes that were read but not used. */
  unread(bytes: Buffer): void;
  write(bytes: Buffer): Promise<void>;
}

export const nothing: Stream = { read: async () => null, unread: () => {}, write: async () => {} };

export class BrokenPipe extends Exit {
  constructor() {
    super(141);
  }
}

const pipeCapacity = 64 * 1024;

/** A buffer between a writer and a reader. The writer waits while it is full. */
export class Pipe implements Stream {
  private readonly chunks: (Buffer | null)[] = [];
  private size = 0;
  private hasEnded = false;
  private isBroken = false;
  private readonly waiting: (() => void)[] = [];

  get hasWaitingReader(): boolean {
    return this.chunks.length === 0 && this.waiting.length > 0;
  }

  async read(): Promise<Buffer | null> {
    while (this.chunks.length === 0 && !this.hasEnded) await this.nextChange();
    const chunk = this.chunks.shift() ?? null;
    this.size -= chunk?.length ?? 0;
    this.announce();
    return chunk;
  }

  unread(bytes: Buffer): void {
    if (bytes.length > 0) this.chunks.unshift(bytes);
    this.size += bytes.length;
  }

  async write(bytes: Buffer): Promise<void> {
    this.push(bytes);
    while (this.size > pipeCapacity && !this.isBroken) await this.nextChange();
    if (this.isBroken) throw new BrokenPipe();
  }

  /** Adds without waiting. Null ends the input for one read only, as Ctrl+D does. */
  push(bytes: Buffer | null): void {
    if (bytes?.length === 0 || this.isBroken) return;
    this.chunks.push(bytes);
    this.size += bytes?.length ?? 0;
    this.announce();
  }

  end(): void {
    this.hasEnded = true;
    this.announce();
  }

  /** Closes the reading end. */
  break(): void {
    this.isBroken = true;
    this.end();
  }

  private nextChange(): Promise<void> {
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  private announce(): void {
    for (const wake of this.waiting.splice(0)) wake();
  }
}

export function streamOf(bytes: Buffer): Pipe {
  const pipe = new Pipe();
  pipe.push(bytes);
  pipe.end();
  return pipe;
}

export async function* chunksOf(stream: Stream): AsyncGenerator<Buffer> {
  for (let chunk = await stream.read(); chunk; chunk = await stream.read()) yield chunk;
}

/** The next line with its line feed, if it has one. Empty at the end of the input. */
export async function readLine(stream: Stream): Promise<Buffer> {
  const parts: Buffer[] = [];
  for await (const chunk of chunksOf(stream)) {
    const end = chunk.indexOf("\n") + 1;
    parts.push(end ? chunk.subarray(0, end) : chunk);
    if (end === 0) continue;
    stream.unread(chunk.subarray(end));
    break;
  }
  return Buffer.concat(parts);
}
