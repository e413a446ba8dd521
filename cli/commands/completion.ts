import { SCRIPTS } from "../completion/scripts";
import type { CommandContext } from "../context";

export async function run({ io }: CommandContext, shell: keyof typeof SCRIPTS): Promise<void> {
  io.write(SCRIPTS[shell]);
}
