import { defineCommand } from "../../definition";
import { handOutJson } from "../../json/class-copy";
import { classCopyFlags, requiredClassArgument, toClassCopyInput } from "./flags";

export default defineCommand({
  name: "hand-out",
  summary: "Give each student a copy of files or folders",
  description:
    "A file that a student already has, and that differs, is kept and named, so it is safe to hand out again for a " +
    "late joiner. The exit code is 1 if a student was not reached or a file was left out.",
  arguments: {
    name: requiredClassArgument,
    paths: { usage: "<path...>", help: "Files or folders on this computer", complete: "file" },
  },
  flags: {
    to: { value: "folder", help: "The folder in each guest; by default the guest user's home", single: true },
    replace: { help: "Replace a file that differs, and leave the student's version beside it" },
    ...classCopyFlags,
  },
  examples: [["isard deployment hand-out networks uf1", "Make the folder uf1 in each student's home"]],
  async run({ account, io, signal }, { name, paths }, flags) {
    const { finishClassCopy, printClassCopyResult } = await import("../../remote/class-copy-report");
    const input = { ...toClassCopyInput(name, paths, flags), destination: flags.to, replace: flags.replace };
    const guests = await account.loadGuests();
    const results = await io.withProgress((ctx) =>
      guests.handOut({ ...input, onResult: (result) => printClassCopyResult(io, result) }, ctx),
    );
    io.print(handOutJson(results));
    finishClassCopy(io, results, signal);
  },
});
