import { MAX_COLLECTED_MB } from "../../../src/common/limits";
import { defineCommand } from "../../definition";
import { collectionJson } from "../../json/class-copy";
import { classCopyFlags, requiredClassArgument, toClassCopyInput } from "./flags";

export default defineCommand({
  name: "collect",
  summary: "Collect files or folders from each student",
  description:
    "Each collection is a new folder, named by the time, with a folder for each student and manifest.csv. A " +
    "student's status is complete, partial, missing (nothing was there) or unreachable. The exit code is 1 if any " +
    "is partial or unreachable.",
  arguments: {
    name: requiredClassArgument,
    paths: { usage: "<path...>", help: "Files, folders or globs, from the guest user's home" },
  },
  flags: {
    output: {
      short: "o",
      value: "dir",
      help: "Make the collection in this folder",
      required: true,
      single: true,
      complete: "file",
    },
    maxSize: {
      value: "MB",
      help: "The most to take from each student, over all of their desktops",
      number: { min: 0.001, unit: / ?MB?$/i },
      default: MAX_COLLECTED_MB,
    },
    ...classCopyFlags,
  },
  examples: [["isard deployment collect networks uf1 --output answers", "Copy uf1 to answers/TIME/STUDENT/uf1"]],
  async run({ account, io, signal }, { name, paths }, flags) {
    const { finishClassCopy, printClassCopyResult } = await import("../../remote/class-copy-report");
    const input = { ...toClassCopyInput(name, paths, flags), output: flags.output, maxMegabytes: flags.maxSize };
    const guests = await account.loadGuests();
    const collection = await io.withProgress((ctx) =>
      guests.collect({ ...input, onResult: (result) => printClassCopyResult(io, result) }, ctx),
    );
    io.print(collectionJson(collection), `The collection is in ${collection.folder}`);
    const isOverLimit = collection.results.some(({ report }) =>
      report.leftOut.some(({ reason }) => reason === "size-limit"),
    );
    if (isOverLimit && !io.json)
      io.note(`The limit for each student is ${flags.maxSize} MB. Raise it with --max-size, or use --exclude.`);
    finishClassCopy(io, collection.results, signal);
  },
});
