import { toIsardError } from "../../src/common/errors";
import type { Named } from "../../src/common/model";
import { type OperationContext, sleep } from "../../src/main/services";
import type { Colors } from "../io/colors";
import { plainLine } from "../io/plain-text";
import { box } from "./layout";
import type { Field, Page } from "./page";
import type { Size } from "./screen";

/** How long the cursor must rest on a row before its details are requested, so that scrolling sends no requests. */
const REST_MS = 150;
const LABEL_WIDTH = 13;

/** The pane under the list. It describes the row under the cursor. */
export class Details {
  isOpen = false;
  private loaded: { id: string; fields: Field[]; request: AbortController } | undefined;

  constructor(
    private readonly colors: Colors,
    private readonly onChange: () => void,
  ) {}

  toggle(): void {
    this.isOpen = !this.isOpen;
    this.loaded?.request.abort();
    this.loaded = undefined;
  }

  render(page: Page, { width, height }: Size): string[] {
    const row = page.list.current;
    if (!this.isOpen || !row || height < 3) return [];
    if (this.loaded?.id !== row.id) void this.load(page, row);
    const lines = [...page.details(row), ...(this.loaded?.fields ?? [])].flatMap(([label, value]) =>
      value ? this.colors.dim(label.padEnd(LABEL_WIDTH)) + plainLine(value) : [],
    );
    const padded = Array.from({ length: height - 2 }, (_, index) => lines[index] ?? "");
    return box(plainLine(page.nameOf(row)), padded, width, this.colors);
  }

  private async load(page: Page, row: Named): Promise<void> {
    this.loaded?.request.abort();
    const loaded = { id: row.id, fields: [] as Field[], request: new AbortController() };
    this.loaded = loaded;
    const ctx: OperationContext = { signal: loaded.request.signal };
    try {
      await sleep(REST_MS, ctx.signal);
      loaded.fields = (await page.loadDetails?.(row, ctx)) ?? [];
    } catch (error) {
      loaded.fields = [["Error", toIsardError(error).message]];
    }
    this.onChange();
  }
}
