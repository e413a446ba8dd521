import { defineCommandWithoutAccount } from "../../definition";
import { jsonFlag } from "../../flags";
import { outputFlag } from "./flags";
import { reportWritten } from "./written";

export default defineCommandWithoutAccount({
  name: "oemdrv",
  summary: "Build a kickstart seed, as for Fedora Server",
  flags: {
    kickstart: { value: "file", help: "The kickstart file", required: true, complete: "file", single: true },
    output: outputFlag,
    json: jsonFlag,
  },
  examples: [["isard seed oemdrv --kickstart fedora.ks -o seed.iso", "Build a seed labelled OEMDRV"]],
  async run({ services, io, ctx }, _args, flags) {
    const seedFiles = await services.loadSeedFiles();
    reportWritten(io, await seedFiles.oemdrv(flags, ctx));
  },
});
