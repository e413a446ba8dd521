import type { Named } from "../../../common/model";
import type { FileFormat } from "../../system/storage";
import type { FileStore } from "../account/session-store";

export type CachedNames = Record<"desktops" | "templates", string[]>;

export const NAMES_FILE: FileFormat<CachedNames> = {
  name: "names.json",
  format: 1,
  parse: (stored) => {
    const { desktops, templates } = stored as Record<string, unknown>;
    return { desktops: strings(desktops), templates: strings(templates) };
  },
  empty: () => ({ desktops: [], templates: [] }),
};

/** The names last listed, for shell completion, which must not wait for the network. */
export class NamesCache {
  constructor(private readonly file: FileStore<CachedNames>) {}

  /** Stores the names if they have changed. A failure to write is ignored, since they serve only completion. */
  async remember(kind: keyof CachedNames, items: readonly Named[]): Promise<void> {
    const names = items.map(({ name }) => name);
    try {
      const known = (await this.file.read())[kind];
      if (known.length === names.length && known.every((name, index) => name === names[index])) return;
      await this.file.update((cached) => ({ ...cached, [kind]: names }));
    } catch {}
  }
}

function strings(value: unknown): string[] {
  if (Array.isArray(value) && value.every((name) => typeof name === "string")) return value;
  throw new TypeError("Not a list of names");
}
