import { defineCommandWithoutAccount } from "../definition";
import { jsonFlag } from "../flags";
import type { Io } from "../io/io";
import { versionJson } from "../json/version";

export default defineCommandWithoutAccount({
  name: "version",
  group: "Tools",
  summary: "Print this program's version",
  flags: { json: jsonFlag },
  async run({ io }) {
    printVersion(io);
  },
});

export function printVersion(io: Io): void {
  const data = versionJson();
  io.print(data, data.version);
}
