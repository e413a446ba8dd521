import { dotsOf, GLYPH } from "./font";

export const SIZE = { width: 1024, height: 640 } as const;

export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const WHOLE: Area = { x: 0, y: 0, ...SIZE };

const textArea: Area = { x: 152, y: 300, width: 720, height: 240 };
const [columns, rows] = [54, 9];
const keysyms = { backspace: 0xff08, enter: 0xff0d, unicode: 0x1000000 };
/** Top and bottom of the wallpaper. A desktop's name picks one, so that a wall of screens is not all alike. */
const wallpapers = [
  [0x12355b, 0x2a8c9e],
  [0x2d1b5e, 0x9a4f96],
  [0x0f3d3e, 0x4c9a6a],
  [0x3d2140, 0xc96f4a],
] as const;

function blend(from: number, to: number, share: number): number {
  const channel = (shift: number): number =>
    Math.round(((from >> shift) & 0xff) * (1 - share) + ((to >> shift) & 0xff) * share) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** The picture of a simulated desktop: its name, a plain notice, and a window that shows what is typed. */
export class DemoScreen {
  /** `0xRRGGBB`, row by row. */
  readonly pixels = new Uint32Array(SIZE.width * SIZE.height);
  /** Every key press, as an X keysym. */
  readonly keys: number[] = [];
  pointer = { x: 0, y: 0, buttons: 0 };
  typed = "";
  clipboard = "";
  /** The keysyms of the keys that are down. */
  readonly held = new Set<number>();
  readonly watchers = new Set<(dirtyArea: Area) => void>();

  constructor(readonly name: string) {
    this.drawWallpaper();
    this.fill({ ...WHOLE, height: 32 }, 0x11161f);
    this.text("Demo", 16, 9, 2, 0xffc857);
    const title = name.length > 30 ? `${name.slice(0, 27)}...` : name;
    this.centredText(title, 110, title.length > 20 ? 5 : 7, 0xffffff);
    this.centredText("A simulated screen. No machine runs behind it.", 196, 2, 0xe3ecf5);
    this.fill({ ...textArea, y: textArea.y - 32, height: 32 }, 0x2b3445);
    this.centredText("Type here", textArea.y - 23, 2, 0xc9d3e3);
    this.drawTyped();
  }

  press(keysym: number): void {
    this.held.add(keysym);
    this.keys.push(keysym);
    const code = keysym > keysyms.unicode ? keysym - keysyms.unicode : keysym;
    if (keysym === keysyms.backspace) this.typed = this.typed.slice(0, -1);
    else if (keysym === keysyms.enter) this.typed += "\n";
    else if (code >= 0x20 && code < 0xd800) this.typed += String.fromCodePoint(code);
    else return;
    this.drawTyped();
    for (const watcher of this.watchers) watcher(textArea);
  }

  /** The screen as a BMP file, with 32 bits a pixel and its top row first. */
  toBmp(): Buffer {
    const header = Buffer.alloc(54);
    header.write("BM");
    const fields = [header.length + this.pixels.byteLength, 0, header.length, 40, SIZE.width, -SIZE.height];
    for (const [index, value] of fields.entries()) header.writeInt32LE(value, 2 + 4 * index);
    header.writeUInt16LE(1, 26);
    header.writeUInt16LE(32, 28);
    return Buffer.concat([header, Buffer.from(this.pixels.buffer)]);
  }

  private drawWallpaper(): void {
    const pick = [...this.name].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % wallpapers.length;
    const [top, bottom] = wallpapers[pick] ?? wallpapers[0];
    for (let y = 0; y < SIZE.height; y++) this.fill({ ...WHOLE, y, height: 1 }, blend(top, bottom, y / SIZE.height));
    for (const [ridge, shade] of [0.25, 0.5].entries()) {
      for (let x = 0; x < SIZE.width; x++) {
        const y = Math.round(450 + 80 * ridge + 45 * Math.sin(x / 130 + 2 * ridge) + 18 * Math.sin(x / 47 + ridge));
        for (let row = y; row < SIZE.height; row++) this.pixels[row * SIZE.width + x] = blend(bottom, 0x0b1018, shade);
      }
    }
  }

  private drawTyped(): void {
    this.fill(textArea, 0x161c27);
    const wrapped = new RegExp(`.{1,${columns}}`, "g");
    const lines = `${this.typed.slice(-columns * rows)}_`
      .split("\n")
      .flatMap((line) => `> ${line}`.match(wrapped) ?? []);
    for (const [row, line] of lines.slice(-rows).entries()) {
      this.text(line, textArea.x + 20, textArea.y + 16 + row * 24, 2, 0x8be9a8);
    }
  }

  private centredText(text: string, y: number, scale: number, colour: number): void {
    this.text(text, Math.round((SIZE.width - text.length * GLYPH.width * scale) / 2), y, scale, colour);
  }

  private text(text: string, left: number, top: number, scale: number, colour: number): void {
    for (const [x, y] of dotsOf(text)) {
      this.fill({ x: left + x * scale, y: top + y * scale, width: scale, height: scale }, colour);
    }
  }

  private fill({ x, y, width, height }: Area, colour: number): void {
    for (let row = y; row < y + height; row++)
      this.pixels.fill(colour, row * SIZE.width + x, row * SIZE.width + x + width);
  }
}
