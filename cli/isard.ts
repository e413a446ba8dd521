import { writeSync } from "node:fs";
import { version } from "../package.json";

const args = process.argv.slice(2);

// The first two are answered before the parser loads: scripts, prompts and the Tab key call them often.
if (args.length === 1 && (args[0] === "version" || args[0] === "--version")) {
  try {
    writeSync(1, `${version}\n`);
  } catch {
    // Nobody is reading.
  }
} else if (args[0] === "__complete") {
  void import("./completion/answer").then(({ answerShell }) => answerShell(args.slice(1)));
} else {
  void import("./main").then(({ main }) => main(args));
}
