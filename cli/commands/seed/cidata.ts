import { defineCommandWithoutAccount } from "../../definition";
import { jsonFlag } from "../../flags";
import { outputFlag } from "./flags";
import { reportWritten } from "./written";

export default defineCommandWithoutAccount({
  name: "cidata",
  summary: "Build a cloud-init seed, as for Ubuntu Server",
  flags: {
    userData: {
      value: "file",
      help: "Any user-data that cloud-init takes",
      required: true,
      complete: "file",
      single: true,
    },
    metaData: { value: "file", help: "Its meta-data; empty if left out", complete: "file", single: true },
    output: outputFlag,
    check: { negation: "Take the files even if cloud-init seems bound to ignore them" },
    json: jsonFlag,
  },
  examples: [["isard seed cidata --user-data ubuntu.yaml -o seed.iso", "Build a seed labelled CIDATA"]],
  async run({ services, io, ctx }, _args, flags) {
    const seedFiles = await services.loadSeedFiles();
    reportWritten(io, await seedFiles.cidata(flags, ctx));
  },
});
