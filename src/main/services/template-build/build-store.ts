import { createHash } from "node:crypto";
import * as z from "zod/mini";
import { BUILD_DESCRIPTION, OS_SOURCES } from "../../../common/installers";
import type { FileFormat, Storage, StoredFile } from "../../system/storage";

const buildSchema = z.object({
  /** The server's origin and the user's id. */
  account: z.string(),
  name: z.string(),
  /** Whether the name was generated from the release. If so, a resumed build keeps it even after a newer release. */
  nameIsDerived: z.boolean(),
  source: z.nullable(z.enum(OS_SOURCES)),
  isoUrl: z.string(),
  seedUrl: z.nullable(z.string()),
  guestUser: z.nullable(z.string()),
  hardware: z.object({ vcpus: z.number(), memoryGiB: z.number(), diskGB: z.number(), diskBus: z.string() }),
  osProfileId: z.string(),
  promote: z.boolean(),
  /**
   * A random id that goes into the description of everything that the build creates. It is stored first, so that
   * the build finds its desktop and media again even if the program died before the server replied.
   */
  mark: z.string(),
  desktopId: z.nullable(z.string()),
  /** How far the build got. It is stored because a stopped desktop looks the same before and after an installation. */
  stage: z.enum(["preparing", "starting", "installing", "installed", "promoting"]),
});

export type StoredBuild = z.infer<typeof buildSchema>;

const FORMAT: FileFormat<{ builds: StoredBuild[] }> = {
  name: "template-builds.json",
  format: 1,
  parse: (stored) => z.object({ builds: z.array(buildSchema) }).parse(stored),
  empty: () => ({ builds: [] }),
};

/** Stores one account's unfinished builds. No password is stored. */
export class BuildStore {
  private readonly file: StoredFile<{ builds: StoredBuild[] }>;

  constructor(
    private readonly storage: Storage,
    readonly account: string,
  ) {
    this.file = storage.file(FORMAT);
  }

  async list(): Promise<StoredBuild[]> {
    return (await this.file.read()).builds.filter(({ account }) => account === this.account);
  }

  async save(saved: StoredBuild): Promise<void> {
    await this.file.update(({ builds }) => ({ builds: [...this.without(saved.name, builds), saved] }));
  }

  async remove(name: string): Promise<void> {
    await this.file.update(({ builds }) => ({ builds: this.without(name, builds) }));
  }

  /** Runs `task` under the build's lock, which the app and the CLI share. */
  locked<R>(name: string, task: () => Promise<R>, signal?: AbortSignal): Promise<R> {
    return this.storage.locked(this.lockName(name), task, signal);
  }

  isLocked(name: string): Promise<boolean> {
    return this.storage.isLocked(this.lockName(name));
  }

  private lockName(name: string): string {
    return `template-build-${createHash("sha256").update(`${this.account} ${name}`).digest("hex").slice(0, 16)}`;
  }

  private without(name: string, builds: StoredBuild[]): StoredBuild[] {
    return builds.filter((other) => other.account !== this.account || other.name !== name);
  }
}

export function markedDescription({ name, mark }: StoredBuild): string {
  return `${BUILD_DESCRIPTION} ${name} (build ${mark})`;
}

export function isCreatedBy({ description }: { description: string }, { mark }: StoredBuild): boolean {
  return description.includes(`(build ${mark})`);
}

export function hasBegunInstalling({ stage }: StoredBuild): boolean {
  return stage !== "preparing" && stage !== "starting";
}
