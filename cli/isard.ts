import { writeSync } from "node:fs";
import { version } from "../package.json";

const args = process.argv.slice(2);

// Answered before anything else loads: scripts and prompts call this often.
if (args.length === 1 && (args[0] === "version" || args[0] === "--version")) {
  try {
    writeSync(1, `${version}\n`);
  } catch {
    // Nobody is reading.
  }
} else {
  void import("./main").then(({ main }) => main(args));
}
