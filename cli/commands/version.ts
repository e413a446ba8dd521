import { PRODUCT } from "../../src/main/system/product";
import type { Context } from "../context";
import type { Io } from "../io/io";

export async function run({ io }: Context): Promise<void> {
  printVersion(io);
}

export function printVersion(io: Io): void {
  io.print({ product: PRODUCT.id, version: PRODUCT.version }, PRODUCT.version);
}
