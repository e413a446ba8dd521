import { type Message, msg } from "../../../common/messages/message";
import type { StoredBuild } from "./build-store";
import { urlFileName } from "./sources";

/** What the user must do in the installer, or undefined if the installation is fully automatic. */
export function requiredManualStep({ source, isoUrl, seedUrl }: StoredBuild): Message | undefined {
  const image = source ?? urlFileName(isoUrl);
  if (!seedUrl) return msg("build-manual-no-seed");
  if (/^fedora-workstation|^fedora.*live/i.test(image)) return msg("build-manual-live");
  return /ubuntu/i.test(image) ? msg("build-manual-ubuntu") : undefined;
}
