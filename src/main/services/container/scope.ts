/** A service that is built on first use. */
export type Lazy<T> = () => Promise<T>;

/** Services that share a lifetime. After `close` each is built anew on its next use. */
export class Scope {
  private readonly releases = new Set<() => Promise<void>>();

  lazy<T>(build: () => T | Promise<T>, dispose?: (service: T) => void | Promise<void>): Lazy<T> {
    let built: Promise<T> | undefined;
    const release = async (): Promise<void> => {
      const service = built;
      built = undefined;
      await service?.then(dispose, () => {});
    };
    return () => {
      if (built) return built;
      const building = Promise.resolve().then(build);
      built = building;
      this.releases.add(release);
      // A failure such as "not signed in" must not outlast its cause.
      building.catch(() => {
        if (built === building) built = undefined;
      });
      return building;
    };
  }

  async close(): Promise<void> {
    const releases = [...this.releases].reverse();
    this.releases.clear();
    await Promise.allSettled(releases.map((release) => release()));
  }
}
