import type { Media } from "../../../src/common/model";
import { MEDIA } from "../../../src/main/services/media/media";
import type { CommandContext } from "../../context";
import { chooseOne, type Source } from "../../shared/choose";

export function chooseMedia(
  context: CommandContext,
  name: string | undefined,
  choosing: Pick<Source<Media>, "accept" | "pickerFilter">,
): Promise<Media> {
  const list = async (): Promise<Media[]> => context.account.media.list(context.ctx);
  return chooseOne(context, name, { kind: MEDIA, list, hint: ({ state }) => state, ...choosing });
}
