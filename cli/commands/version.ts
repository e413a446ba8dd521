import { PRODUCT } from "../../src/main/system/product";
import type { Context } from "../context";

export async function run({ io }: Context): Promise<void> {
  io.print({ product: PRODUCT.id, version: PRODUCT.version }, PRODUCT.version);
}
