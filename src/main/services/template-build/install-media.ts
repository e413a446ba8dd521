import { createHash } from "node:crypto";
import { isIsardError } from "../../../common/errors";
import { NAME_LENGTH } from "../../../common/limits";
import { msg } from "../../../common/messages/message";
import type { Media } from "../../../common/model";
import { findNamed } from "../../../common/names/validate";
import { hasDownloadFailed } from "../../../common/states";
import type { MediaApi } from "../../isardvdi/api";
import type { MediaLibrary } from "../media/media";
import { listNames } from "../names/resolve";
import type { OperationContext } from "../operations/operation-context";
import { isCreatedBy, markedDescription, type StoredBuild } from "./build-store";
import { urlFileName } from "./sources";

/** A valid media name, made from the ISO's file name without its extension. */
export function mediaNameFromUrl(url: string): string {
  const stem = urlFileName(url.trim())
    .replace(/\.iso$/i, "")
    .replace(/%[\da-f]{2}|[^\w.-]/gi, "-");
  return (stem.length < NAME_LENGTH.min ? `${stem}-image` : stem).slice(0, NAME_LENGTH.max);
}

/** Adds a build's installer and seed to the server's media, and deletes them afterwards. */
export class InstallMedia {
  constructor(
    private readonly api: MediaApi,
    private readonly mediaLibrary: MediaLibrary,
  ) {}

  /** Returns the installer and then the seed, since the desktop boots from the first ISO. */
  async ensureDownloaded(
    build: StoredBuild,
    timeoutSeconds: number,
    ctx: OperationContext,
  ): Promise<[Media, ...Media[]]> {
    const { name, seedUrl, isoUrl, source } = build;
    // Download the small seed first, so that a mistake in its URL shows before the long download.
    const seeds = seedUrl
      ? [await this.download({ name: withSuffix(name, "seed"), url: seedUrl }, build, timeoutSeconds, ctx)]
      : [];
    const installer = { name: mediaNameFromUrl(isoUrl), url: isoUrl, matchByName: source !== null };
    return [await this.download(installer, build, timeoutSeconds, ctx), ...seeds];
  }

  /** Deletes the media that this build added, unless another desktop now uses it. */
  async deleteCreated(build: StoredBuild, ctx: OperationContext): Promise<void> {
    const created = (await this.mediaLibrary.list({}, ctx)).filter((media) => media.owned && isCreatedBy(media, build));
    for (const media of created) {
      const { name } = media;
      const otherDesktops = (await this.api.mediaDesktops(media.id, ctx.signal)).filter(
        ({ id }) => id !== build.desktopId,
      );
      if (otherDesktops.length > 0) {
        ctx.prompter?.notify(msg("build-media-in-use", { name, names: listNames(otherDesktops) }));
        continue;
      }
      ctx.progress?.({ step: msg("build-deleting-media", { name }) });
      await this.mediaLibrary
        .delete({ media: { id: media.id }, confirmed: true }, { signal: ctx.signal })
        .catch((error: unknown) => {
          // An earlier run's request may have deleted it just now.
          if (!isIsardError(error, "not-found", "media-unlisted")) throw error;
        });
    }
  }

  private async download(
    wanted: WantedMedia,
    build: StoredBuild,
    timeoutSeconds: number,
    ctx: OperationContext,
  ): Promise<Media> {
    const all = await this.mediaLibrary.list({}, ctx);
    const isWanted = (media: Media): boolean =>
      isSameUrl(media.url, wanted.url) || (wanted.matchByName === true && media.name === wanted.name);
    const found = all.filter(isWanted);
    const ready = found.find(({ state }) => state === "Downloaded");
    if (ready) {
      if (!isCreatedBy(ready, build)) ctx.prompter?.notify(msg("build-media-reused", { name: ready.name }));
      return ready;
    }

    // If other media has the name, such as an older seed, leave it alone and use another name.
    const isNameFree = !findNamed(
      all.filter(({ owned }) => owned),
      wanted.name,
    );
    const name = isNameFree
      ? wanted.name
      : withSuffix(wanted.name, createHash("sha256").update(wanted.url).digest("hex").slice(0, 6));
    const existing = found.find(
      (media) => media.owned && (!hasDownloadFailed(media) || isSameUrl(media.url, wanted.url)),
    );
    if (existing && hasDownloadFailed(existing)) await this.mediaLibrary.retry({ media: { id: existing.id } }, ctx);
    const media =
      existing ?? (await this.mediaLibrary.add({ name, url: wanted.url, description: markedDescription(build) }, ctx));
    return this.mediaLibrary.waitForDownload({ media, timeoutSeconds }, ctx);
  }
}

interface WantedMedia {
  name: string;
  url: string;
  /** Media with the same name also counts. A release's file name identifies it, whichever mirror it came from. */
  matchByName?: boolean;
}

function withSuffix(name: string, suffix: string): string {
  return `${[...name].slice(0, NAME_LENGTH.max - suffix.length - 1).join("")}-${suffix}`;
}

/** Compares URLs after decoding them, since the server percent-encodes a URL before it stores it. */
function isSameUrl(stored: string | null, wanted: string): boolean {
  const bytes = (url: string): string =>
    Buffer.from(url)
      .toString("latin1")
      .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return stored !== null && bytes(stored) === bytes(wanted);
}
