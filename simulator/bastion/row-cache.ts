import type { Database } from "../state/database";
import type { Desktop, Target } from "../state/types";

/** The bastion's cache of database rows. SSH and shared addresses use the same one, so both can be out of date. */
export class BastionRowCache {
  private readonly entries = new Map<string, { row: unknown; until: number }>();

  constructor(
    private readonly world: Database,
    private readonly settings: { cacheMs: number },
  ) {}

  target(id: string): Target | undefined {
    return this.get(`target ${id}`, () => this.world.targets.get(id));
  }

  desktop(id: string): Desktop | undefined {
    return this.get(`desktop ${id}`, () => this.world.desktops.get(id));
  }

  private get<Row>(key: string, load: () => Row | undefined): Row | undefined {
    const entry = this.entries.get(key);
    if (entry && entry.until > Date.now()) return entry.row as Row;
    const row = load();
    if (row) this.entries.set(key, { row, until: Date.now() + this.settings.cacheMs });
    return row;
  }

  /** Drops every row, as if its time had passed. */
  clear(): void {
    this.entries.clear();
  }
}
