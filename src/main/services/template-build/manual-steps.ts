import { type Phrase, phrase } from "../../../common/messages/message";
import type { Build } from "./build-store";
import { fileName } from "./sources";

/** Why somebody must go to the installer's screen, unless it installs by itself. */
export function attentionNeeded({ source, isoUrl, seedUrl }: Build): Phrase | undefined {
  const image = source ?? fileName(isoUrl);
  if (!seedUrl) return phrase("build-attend-no-seed");
  if (/^fedora-workstation|^fedora.*live/i.test(image)) return phrase("build-attend-live");
  return /ubuntu/i.test(image) ? phrase("build-attend-ubuntu") : undefined;
}
