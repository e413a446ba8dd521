import { createHmac } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { seedImage } from "../../src/main/services/seeds/answer-files";
import type { SeedSettings } from "../../src/main/services/seeds/fields";
import { saltFrom, sha512Crypt } from "../../src/main/services/seeds/sha512-crypt";
import { SerialQueue } from "../../src/main/system/concurrency";
import { writeAtomically } from "../../src/main/system/files";
import { HttpError } from "../http";

export interface SeedStoreOptions {
  folder: string;
  key: string;
  expiryHours: number;
  maxSeeds: number;
}

export interface StoredSeed {
  filename: string;
  sizeBytes: number;
  expiresAt: Date;
}

/** Published images, one file each. A file's modification time is its only record. */
export class SeedStore {
  /** The queue of publications. They run one at a time, so that overlapping requests cannot exceed `maxSeeds`. */
  private readonly queue = new SerialQueue();

  constructor(private readonly options: SeedStoreOptions) {}

  /** Publishes a seed. The same fields give the same name and bytes, and restart its expiry time. */
  publish(settings: SeedSettings, password: string): Promise<StoredSeed> {
    return this.queue.run(() => this.write(settings, password));
  }

  private async write(settings: SeedSettings, password: string): Promise<StoredSeed> {
    const { folder, key, maxSeeds } = this.options;
    // The hash is keyed, so that an address cannot be guessed from the fields or used to test passwords.
    const identity = createHmac("sha256", key)
      .update(JSON.stringify([settings, password]))
      .digest();
    const filename = `seed-${identity.toString("hex", 0, 16)}.iso`;

    const live = this.sweep();
    if (live.length >= maxSeeds && !live.includes(filename)) {
      throw new HttpError(507, `This server already holds ${maxSeeds} seeds. Try again when some have expired.`);
    }
    const image = seedImage(settings, sha512Crypt(password, saltFrom(identity.subarray(16))));
    await writeAtomically(join(folder, filename), image);
    return { filename, sizeBytes: image.length, expiresAt: new Date(this.expiryOf(filename)) };
  }

  read(filename: string): Buffer | undefined {
    return this.expiryOf(filename) > Date.now() ? readFileSync(join(this.options.folder, filename)) : undefined;
  }

  /** Deletes the expired seeds, and returns the names of the others. */
  sweep(): string[] {
    const { folder } = this.options;
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const live: string[] = [];
    for (const filename of readdirSync(folder).filter((name) => /^seed-[\da-f]{32}\.iso/.test(name))) {
      if (this.expiryOf(filename) > Date.now()) live.push(filename);
      else rmSync(join(folder, filename), { force: true });
    }
    return live;
  }

  private expiryOf(filename: string): number {
    const file = statSync(join(this.options.folder, filename), { throwIfNoEntry: false });
    return file ? file.mtimeMs + this.options.expiryHours * 3_600_000 : 0;
  }
}
