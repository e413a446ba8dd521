import * as z from "zod/mini";
import type { FileFormat, Storage, StoredFile } from "../../system/storage";
import { SOURCES } from "./sources";

const build = z.object({
  /** The server and the user. */
  account: z.string(),
  name: z.string(),
  /** Whether the name was made from the release, which may have been superseded since. */
  nameIsDerived: z.boolean(),
  source: z.nullable(z.enum(SOURCES)),
  isoUrl: z.string(),
  seedUrl: z.nullable(z.string()),
  guestUser: z.nullable(z.string()),
  hardware: z.object({ vcpus: z.number(), memoryGiB: z.number(), diskGB: z.number(), diskBus: z.string() }),
  osProfileId: z.string(),
  promote: z.boolean(),
  /**
   * Goes into the description of all that the build makes. It is stored before anything is made, so what is ours
   * can be told from what is not even if the program died before the server's reply came.
   */
  mark: z.string(),
  desktopId: z.nullable(z.string()),
  /** Only what the server cannot tell: a stopped desktop looks the same before an installation and after it. */
  stage: z.enum(["preparing", "starting", "installing", "installed", "promoting"]),
});

export type Build = z.infer<typeof build>;

const FORMAT: FileFormat<{ builds: Build[] }> = {
  name: "template-builds.json",
  format: 1,
  parse: (stored) => z.object({ builds: z.array(build) }).parse(stored),
  empty: () => ({ builds: [] }),
};

/** One account's unfinished builds. It holds no password. */
export class BuildStore {
  private readonly file: StoredFile<{ builds: Build[] }>;

  constructor(
    storage: Storage,
    readonly account: string,
  ) {
    this.file = storage.file(FORMAT);
  }

  async list(): Promise<Build[]> {
    return (await this.file.read()).builds.filter(({ account }) => account === this.account);
  }

  async save(saved: Build): Promise<void> {
    await this.file.update(({ builds }) => ({ builds: [...this.without(saved.name, builds), saved] }));
  }

  async remove(name: string): Promise<void> {
    await this.file.update(({ builds }) => ({ builds: this.without(name, builds) }));
  }

  private without(name: string, builds: Build[]): Build[] {
    return builds.filter((other) => other.account !== this.account || other.name !== name);
  }
}

export function markedDescription({ name, mark }: Build): string {
  return `Made by Isard while it installs ${name} (build ${mark})`;
}

export function bearsMark({ description }: { description: string }, { mark }: Build): boolean {
  return description.includes(`(build ${mark})`);
}

export function hasBegunInstalling({ stage }: Build): boolean {
  return stage !== "preparing" && stage !== "starting";
}
