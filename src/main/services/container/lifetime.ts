/** The steps that close a group of services. They run one at a time, last added first, so a dependency closes last. */
export class CloseStack {
  private readonly steps: (() => unknown)[] = [];

  constructor(private readonly onError: (error: unknown) => void) {}

  /** Adds a service to close, and returns it. */
  add<Service extends { close(): unknown }>(service: Service): Service {
    this.steps.push(() => service.close());
    return service;
  }

  async close(): Promise<void> {
    for (let step = this.steps.pop(); step; step = this.steps.pop())
      await Promise.resolve().then(step).catch(this.onError);
  }
}

/** Calls `load` on first use and shares its result. A failure is not kept, since its cause may pass. */
export function once<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () => {
    loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
}
