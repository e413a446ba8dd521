import { EventEmitter } from "node:events";
import type { WebSocket } from "ws";
import { type Area, type DemoScreen, SIZE, WHOLE } from "./demo-screen";
import { toPng } from "./png";

type Instruction = (string | number)[];

const streams = { audio: 1, image: 3, clipboard: 5 };
const blobBytes = 6048;
const longestClipboard = 262_144;
const sampleRate = 44_100;
const enterKeysym = 0xff0d;
/** The mask that draws over what is there. */
const over = 14;

/** A guest's RDP server: what a test may set, and what it was sent. */
export class RdpGuest extends EventEmitter<{ copy: [text: string]; abort: [message: string, status: number] }> {
  /** False while the guest boots, or if Remote Desktop is off in it. */
  isListening = true;
  /** False if the server's guacd is down. */
  hasGuacd = true;
  /** The password of the guest's account, if it is not the one that the server stores. */
  password?: string;
  /** The query of each tunnel. */
  readonly connections: Record<string, string>[] = [];
  size = { width: 0, height: 0 };

  /** Copies text in the guest. */
  copy(text: string): void {
    this.emit("copy", text);
  }

  /** Ends the session with one of guacd's errors. */
  abort(message: string, status: number): void {
    this.emit("abort", message, status);
  }
}

/** Writes an instruction. Each element is its length in characters, a dot and its text. */
function encode(instruction: Instruction): string {
  return `${instruction.map((element) => `${`${element}`.length}.${element}`).join(",")};`;
}

/** Returns a function that takes text in any pieces, and returns the whole instructions so far. Bad text throws. */
function instructionReader(): (text: string) => string[][] {
  let rest = "";
  let elements: string[] = [];
  return (text) => {
    const whole: string[][] = [];
    rest += text;
    while (!/^\d*$/.test(rest)) {
      const [prefix, length] = /^(\d+)\./.exec(rest) ?? [];
      if (!prefix) throw new Error("An element has no length");
      const end = prefix.length + Number(length);
      if (rest.length <= end) break;
      elements.push(rest.slice(prefix.length, end));
      if (rest[end] === ";") {
        whole.push(elements);
        elements = [];
      } else if (rest[end] !== ",") throw new Error("An element has no terminator");
      rest = rest.slice(end + 1);
    }
    return whole;
  };
}

function blobs(stream: number, data: Buffer): Instruction[] {
  return Array.from({ length: Math.ceil(data.length / blobBytes) }, (_, index) => [
    "blob",
    stream,
    data.toString("base64", index * blobBytes, (index + 1) * blobBytes),
  ]);
}

/** A quiet tone of a tenth of a second, as 16-bit stereo samples. */
function tone(): Buffer {
  const frames = sampleRate / 10;
  const sample = (frame: number): number =>
    2000 * (1 - frame / frames) * Math.sin((2 * Math.PI * 660 * frame) / sampleRate);
  return Buffer.from(Int16Array.from({ length: 2 * frames }, (_, index) => sample(index >> 1)).buffer);
}

interface Target {
  guest: RdpGuest;
  screen: DemoScreen;
  credentials: { username: string; password: string };
}

/**
 * Speaks the Guacamole protocol as the server's tunnel and guacd 1.6 do after their handshake. The guest shows the demo
 * screen, follows the client's size, shares its clipboard, and plays a tone for Enter.
 */
export function serveGuacamole(
  socket: WebSocket,
  query: URLSearchParams,
  { guest, screen, credentials }: Target,
): void {
  const parameters = Object.fromEntries(query);
  guest.connections.push(parameters);
  // The tunnel gives guacd lengths in bytes, so a value that is not ASCII breaks the handshake. It sends no reason.
  if (!guest.hasGuacd || /\P{ASCII}/u.test([...query.values()].join())) return void socket.close();

  const send = (instructions: Instruction[]): void => socket.send(instructions.map(encode).join(""));
  const sendFrame = (instructions: Instruction[]): void => send([...instructions, ["sync", Date.now(), 1]]);
  const abort = (message: string, status: number): void => {
    send([["error", message, status]]);
    socket.close();
  };
  // guacd sends a first, empty frame before it has reached the guest.
  sendFrame([["audio", streams.audio, `audio/L16;rate=${sampleRate},channels=2`]]);
  if (!guest.isListening) return void abort("Server refused connection (wrong security type?)", 0x0207);
  if (
    parameters.username !== credentials.username ||
    parameters.password !== (guest.password ?? credentials.password)
  ) {
    return void abort("Authentication failure (invalid credentials?)", 0x0301);
  }

  const picture = (area: Area): Instruction[] => {
    const { width, height } = guest.size;
    const [left, top] = [(width - SIZE.width) >> 1, (height - SIZE.height) >> 1];
    return [
      ["img", streams.image, over, 0, "image/png", left + area.x, top + area.y],
      ...blobs(streams.image, toPng(screen, area)),
      ["end", streams.image],
    ];
  };
  const draw = (area: Area): void => sendFrame(picture(area));
  const resize = (wantedWidth: number, wantedHeight: number): void => {
    const limit = (pixels: number): number => Math.min(Math.max(pixels, 200), 8192);
    const [width, height] = [limit(wantedWidth) & ~1, limit(wantedHeight)];
    guest.size = { width, height };
    const background = [
      ["rect", 0, 0, 0, width, height],
      ["cfill", over, 0, 0x11, 0x16, 0x1f, 0xff],
    ];
    sendFrame([["size", 0, width, height], ...background, ...picture(WHOLE)]);
  };
  const copy = (text: string): void => {
    screen.clipboard = text;
    const stream = streams.clipboard;
    send([["clipboard", stream, "text/plain"], ...blobs(stream, Buffer.from(text)), ["end", stream]]);
  };

  let pasted: Buffer[] = [];
  function receive([opcode, first = "", second = "", third = ""]: string[]): void {
    if (opcode === "key" && second === "1") {
      screen.press(Number(first));
      if (Number(first) === enterKeysym) send(blobs(streams.audio, tone()));
    } else if (opcode === "key") screen.held.delete(Number(first));
    else if (opcode === "mouse") screen.pointer = { x: Number(first), y: Number(second), buttons: Number(third) };
    else if (opcode === "size" && parameters["resize-method"]) resize(Number(first), Number(second));
    else if (opcode === "clipboard") pasted = [];
    else if (opcode === "blob") pasted.push(Buffer.from(second, "base64"));
    else if (opcode === "end") screen.clipboard = Buffer.concat(pasted).toString("utf8", 0, longestClipboard);
    else if (opcode === "disconnect") socket.close();
  }

  const read = instructionReader();
  socket.on("message", (data) => {
    // The tunnel drops a whole message that begins with the empty opcode, so a ping gets no answer.
    if (`${data}`.startsWith("0.")) return;
    try {
      for (const instruction of read(`${data}`)) receive(instruction);
    } catch {
      socket.terminate();
    }
  });
  screen.watchers.add(draw);
  guest.on("copy", copy).on("abort", abort);
  socket.once("close", () => {
    screen.watchers.delete(draw);
    guest.off("copy", copy).off("abort", abort);
  });
  resize(Number(parameters.width) || 1024, Number(parameters.height) || 768);
}
