import type { Media } from "../../../src/common/model";
import type { SelectOptions } from "../../../src/main/services/names/selector";
import type { CommandContext } from "../../context";
import { chooseOne } from "../../shared/choose";

export function chooseMedia(
  context: CommandContext,
  name: string | undefined,
  choosing: Pick<SelectOptions<Media>, "accept" | "pickerFilter">,
): Promise<Media> {
  const list = async (): Promise<Media[]> => context.account.media.list(context.ctx);
  return chooseOne(context, name, { noun: "media", list, hint: ({ state }) => state, ...choosing });
}
