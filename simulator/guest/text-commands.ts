import { createHash } from "node:crypto";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Builtin, ShellContext } from "./shell-context";
import { chunksOf, readLine, type Stream, streamOf } from "./streams";

const escapes: Record<string, string> = { n: "\n", t: "\t", r: "\r", a: "\x07", e: "\x1b", "\\": "\\" };

function withEscapes(text: string): string {
  return text.replace(/\\([0-7]{1,3}|.)/g, (whole, code: string) =>
    /^[0-7]/.test(code) ? String.fromCharCode(Number.parseInt(code, 8)) : (escapes[code] ?? whole),
  );
}

function formatted(format: string, values: string[]): string {
  const rest = [...values];
  const text = withEscapes(format).replace(/%[sd%]/g, (mark) => (mark === "%%" ? "%" : (rest.shift() ?? "")));
  return rest.length > 0 && rest.length < values.length ? text + formatted(format, rest) : text;
}

function source(shell: ShellContext, name = "-"): Stream {
  return name === "-" ? shell.input : streamOf(shell.machine.files.read(shell.path(name)));
}

export const operands = (args: string[]): string[] => args.filter((arg) => !/^-./.test(arg));

async function copyBytes(shell: ShellContext, input: Stream, count: number): Promise<void> {
  for (let left = count; left > 0; ) {
    const chunk = await input.read();
    if (!chunk) return;
    input.unread(chunk.subarray(left));
    await shell.print(chunk.subarray(0, left));
    left -= chunk.length;
  }
}

export const textCommands: Record<string, Builtin> = {
  echo: (shell, args) => {
    const flags = /^-[ne]+$/.test(args[0] ?? "") ? (args[0] ?? "") : "";
    const text = args.slice(flags ? 1 : 0).join(" ");
    return shell.print((flags.includes("e") ? withEscapes(text) : text) + (flags.includes("n") ? "" : "\n"));
  },
  printf: (shell, [format = "", ...values]) => shell.print(formatted(format, values)),
  yes: async (shell, args) => {
    const line = `${args.join(" ") || "y"}\n`;
    const block = Buffer.from(line.repeat(Math.ceil(16_384 / line.length)));
    for (;;) await nextTurn(await shell.print(block));
  },
  seq: async (shell, args) => {
    const [first, last = 0] = args.length > 1 ? args.map(Number) : [1, Number(args[0])];
    for (let n = first ?? 1; n <= last; n++) {
      await shell.print(`${n}\n`);
      if (n % 1000 === 0) await nextTurn();
    }
  },
  cat: async (shell, args) => {
    const names = operands(args);
    for (const name of names.length > 0 ? names : ["-"]) {
      const end = await shell.machine.files.find(shell.path(name))?.fifo?.open("reader", shell.machine.interruption);
      try {
        for await (const chunk of chunksOf(end?.pipe ?? source(shell, name))) await shell.print(chunk);
      } finally {
        end?.close();
      }
    }
  },
  head: async (shell, args) => {
    const [, unit, count = "10", name] = /^(?:-([cn]?) ?(\d+) ?)?(.+)?$/.exec(args.join(" ")) ?? [];
    const input = source(shell, name);
    if (unit === "c") return copyBytes(shell, input, Number(count));
    for (let left = Number(count); left > 0; left--) {
      const line = await readLine(input);
      if (line.length === 0) return;
      await shell.print(line);
    }
  },
  grep: async (shell, args) => {
    const flags = args.filter((arg) => /^-./.test(arg)).join("");
    const [text = "", name] = operands(args);
    // The pattern is plain text apart from its anchors, so that no pattern can hang the demo.
    const literal = text.replace(/(?!^\^|\$$)[\\^$.*+?()[\]{}|]/g, "\\$&");
    const pattern = new RegExp(literal, flags.includes("i") ? "i" : "");
    const input = source(shell, name);
    let count = 0;
    for (let bytes = await readLine(input); bytes.length > 0; bytes = await readLine(input)) {
      const line = bytes.toString().replace(/\n$/, "");
      if (pattern.test(line) === flags.includes("v")) continue;
      count++;
      if (!/[cq]/.test(flags)) await shell.print(`${line}\n`);
    }
    if (flags.includes("c")) await shell.print(`${count}\n`);
    return Number(count === 0);
  },
  wc: async (shell, args) => {
    let [lines, bytes] = [0, 0];
    for await (const chunk of chunksOf(source(shell, operands(args)[0]))) {
      bytes += chunk.length;
      for (const byte of chunk) if (byte === 0x0a) lines++;
    }
    await shell.print(`${args.includes("-c") ? bytes : args.includes("-l") ? lines : `${lines} ${bytes}`}\n`);
  },
  sha256sum: async (shell, [name = "-"]) => {
    const hash = createHash("sha256");
    for await (const chunk of chunksOf(source(shell, name))) hash.update(chunk);
    await shell.print(`${hash.digest("hex")}  ${name}\n`);
  },
};
