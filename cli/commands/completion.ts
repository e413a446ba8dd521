import { SCRIPTS } from "../completion/scripts";
import type { Context } from "../context";

export async function run({ io }: Context, shell: keyof typeof SCRIPTS): Promise<void> {
  io.write(SCRIPTS[shell]);
}
