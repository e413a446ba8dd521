import { PRODUCT } from "../../src/main/system/product";
import type { CommandContext } from "../context";
import type { Io } from "../io/io";

export async function run({ io }: CommandContext): Promise<void> {
  printVersion(io);
}

export function printVersion(io: Io): void {
  io.print({ product: PRODUCT.id, version: PRODUCT.version }, PRODUCT.version);
}
