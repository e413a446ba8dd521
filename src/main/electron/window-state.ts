import { type BrowserWindow, type Rectangle, screen } from "electron";
import * as z from "zod/mini";
import type { Storage, StoredFile } from "../services";

const SAVE_DELAY_MS = 500;
const FIRST_SIZE = { width: 1200, height: 780 };

const stored = z.object({
  bounds: z.optional(z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() })),
  maximized: z.boolean(),
  zoomLevel: z.number(),
});

type State = z.infer<typeof stored>;

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high));

/** Fits saved bounds to a display, since the one that held the window may be gone or smaller now. */
function fitToDisplay(bounds: Rectangle | undefined): Partial<Rectangle> {
  const area = (bounds ? screen.getDisplayMatching(bounds) : screen.getPrimaryDisplay()).workArea;
  const width = Math.min((bounds ?? FIRST_SIZE).width, area.width);
  const height = Math.min((bounds ?? FIRST_SIZE).height, area.height);
  if (!bounds) return { width, height };
  const x = clamp(bounds.x, area.x, area.x + area.width - width);
  return { x, y: clamp(bounds.y, area.y, area.y + area.height - height), width, height };
}

/** Saves and restores the window's position, size and zoom. A failure to do so is only logged. */
export class WindowState {
  private readonly file: StoredFile<State>;
  private state: State = { maximized: false, zoomLevel: 0 };
  private window?: BrowserWindow;
  private timer?: NodeJS.Timeout;

  constructor(
    storage: Storage,
    private readonly onError: (error: unknown) => void,
  ) {
    const parse = (value: unknown): State => stored.parse(value);
    this.file = storage.file({ name: "app-window.json", format: 1, parse, empty: () => this.state });
  }

  async load(): Promise<Partial<Rectangle>> {
    this.state = (await this.file.read().catch(this.onError)) ?? this.state;
    return fitToDisplay(this.state.bounds);
  }

  track(window: BrowserWindow): void {
    const saveSoon = (): void => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => void this.save(), SAVE_DELAY_MS);
    };
    window.once("ready-to-show", () => {
      window.webContents.zoomLevel = this.state.zoomLevel;
      if (this.state.maximized) window.maximize();
      this.window = window.on("resize", saveSoon).on("move", saveSoon);
    });
  }

  async save(): Promise<void> {
    const { window } = this;
    clearTimeout(this.timer);
    if (!window || window.isDestroyed()) return;
    const { zoomLevel } = window.webContents;
    const state = { bounds: window.getNormalBounds(), maximized: window.isMaximized(), zoomLevel };
    await this.file.update(() => state).catch(this.onError);
  }
}
