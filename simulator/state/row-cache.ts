/** One of the API's caches of reads by id. A change of the data does not clear it. */
export class RowCache<Value> {
  private readonly entries = new Map<string, { value: Value; readAt: number }>();

  constructor(
    private readonly read: (id: string) => Value,
    private readonly lifetime: () => number,
  ) {}

  get(id: string): Value {
    const entry = this.entries.get(id);
    return entry && Date.now() - entry.readAt < this.lifetime() ? entry.value : this.refresh(id);
  }

  refresh(id: string): Value {
    const value = this.read(id);
    this.entries.set(id, { value, readAt: Date.now() });
    return value;
  }
}
