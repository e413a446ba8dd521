import { PRODUCT } from "../../src/main/system/product";
import { defineCommandWithoutAccount } from "../definition";
import { jsonFlag } from "../flags";
import type { Io } from "../io/io";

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
  io.print({ product: PRODUCT.id, version: PRODUCT.version }, PRODUCT.version);
}
