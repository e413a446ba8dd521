import { MEDIA } from "../../../src/main/services/media/media";
import type { Media } from "../../../src/main/services/model";
import type { Context } from "../../context";
import { chooseOne, type Source } from "../../shared/choose";

export function chooseMedia(
  context: Context,
  name: string | undefined,
  choosing: Pick<Source<Media>, "accept" | "suits">,
): Promise<Media> {
  const list = async (): Promise<Media[]> => (await context.services.media()).list(context.work);
  return chooseOne(context, name, { kind: MEDIA, list, hint: ({ state }) => state, ...choosing });
}
