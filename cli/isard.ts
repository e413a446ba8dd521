import { writeSync } from "node:fs";
import { version } from "../package.json";

const args = process.argv.slice(2);

// `version` and completion are answered before the parser loads, since scripts and the Tab key call them often.
if (args.length === 1 && (args[0] === "version" || args[0] === "--version")) {
  try {
    writeSync(1, `${version}\n`);
  } catch {
    // The output is closed, so there is nobody to tell.
  }
} else if (args[0] === "__complete") {
  void import("./completion/answer").then(({ answerShell }) => answerShell(args.slice(1)));
} else {
  void import("./main").then(({ main }) => main(args));
}
