import type { Named } from "../../src/common/model";
import type { NameSource, SelectOptions } from "../../src/main/services/names/selector";
import { Selector } from "../../src/main/services/names/selector";
import type { CommandContext } from "../context";

export function chooseOne<T extends Named>(
  { ctx }: CommandContext,
  name: string | undefined,
  source: NameSource<T> & SelectOptions<T>,
): Promise<T> {
  return new Selector(source).one({ name }, source, ctx);
}
