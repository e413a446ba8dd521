import { type Message, msg } from "../../../common/messages/message";
import type { Build } from "./build-store";
import { fileName } from "./sources";

/** Why somebody must go to the installer's screen, unless it installs by itself. */
export function attentionNeeded({ source, isoUrl, seedUrl }: Build): Message | undefined {
  const image = source ?? fileName(isoUrl);
  if (!seedUrl) return msg("build-attend-no-seed");
  if (/^fedora-workstation|^fedora.*live/i.test(image)) return msg("build-attend-live");
  return /ubuntu/i.test(image) ? msg("build-attend-ubuntu") : undefined;
}
