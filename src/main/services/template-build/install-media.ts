import { createHash } from "node:crypto";
import { isIsardError } from "../../../common/errors";
import { NAME_LENGTH } from "../../../common/limits";
import { msg } from "../../../common/messages/message";
import type { Media } from "../../../common/model";
import { findNamed } from "../../../common/names/validate";
import { hasDownloadFailed } from "../../../common/states";
import type { MediaApi } from "../../isardvdi/api";
import type { WaitOptions } from "../desktops/power";
import type { MediaLibrary } from "../media/media";
import { listNames } from "../names/resolve";
import type { OperationContext } from "../operations/operation-context";
import { type Build, bearsMark, markedDescription } from "./build-store";
import { fileName } from "./sources";

/** The ISO's file name without its extension, within the server's rules. */
export function mediaName(url: string): string {
  const stem = fileName(url.trim())
    .replace(/\.iso$/i, "")
    .replace(/%[\da-f]{2}|[^\w.-]/gi, "-");
  return (stem.length < NAME_LENGTH.min ? `${stem}-image` : stem).slice(0, NAME_LENGTH.max);
}

/** A build's installer and seed, as media on the server. */
export class InstallMedia {
  constructor(
    private readonly api: MediaApi,
    private readonly library: MediaLibrary,
  ) {}

  /** The installer first, since the desktop boots from the first disc. */
  async provide(build: Build, ctx: WaitOptions): Promise<[Media, ...Media[]]> {
    const { name, seedUrl, isoUrl, source } = build;
    // The seed is small, and a mistake in its address should show before a long download.
    const seeds = seedUrl ? [await this.download({ name: suffixed(name, "seed"), url: seedUrl }, build, ctx)] : [];
    const installer = { name: mediaName(isoUrl), url: isoUrl, nameSuffices: source !== null };
    return [await this.download(installer, build, ctx), ...seeds];
  }

  /** Deletes the media that this build registered, unless something else has come to use it. */
  async discard(build: Build, ctx: OperationContext): Promise<void> {
    const ours = (await this.library.list(ctx)).filter((media) => media.owned && bearsMark(media, build));
    for (const media of ours) {
      const { name } = media;
      const users = (await this.api.mediaDesktops(media.id, ctx.signal)).filter(({ id }) => id !== build.desktopId);
      if (users.length > 0) {
        ctx.prompter?.notify(msg("build-media-in-use", { name, names: listNames(users) }));
        continue;
      }
      ctx.progress?.({ step: msg("build-deleting-media", { name }) });
      await this.library.delete(media, { signal: ctx.signal, confirmed: true }).catch((error: unknown) => {
        // A deletion that an earlier run asked for may have gone through only now.
        if (!isIsardError(error, "not-found")) throw error;
      });
    }
  }

  private async download(wanted: Wanted, build: Build, ctx: WaitOptions): Promise<Media> {
    const all = await this.library.list(ctx);
    const isWanted = (media: Media): boolean =>
      isSameUrl(media.url, wanted.url) || (wanted.nameSuffices === true && media.name === wanted.name);
    const found = all.filter(isWanted);
    const ready = found.find(({ state }) => state === "Downloaded");
    if (ready) {
      if (!bearsMark(ready, build)) ctx.prompter?.notify(msg("build-media-reused", { name: ready.name }));
      return ready;
    }

    // Other media may have the name, such as an older seed: it is neither used nor touched.
    const isNameFree = !findNamed(
      all.filter(({ owned }) => owned),
      wanted.name,
    );
    const name = isNameFree
      ? wanted.name
      : suffixed(wanted.name, createHash("sha256").update(wanted.url).digest("hex").slice(0, 6));
    const begun = found.find((media) => media.owned && (!hasDownloadFailed(media) || isSameUrl(media.url, wanted.url)));
    if (begun && hasDownloadFailed(begun)) await this.library.retry(begun, ctx);
    const media =
      begun ?? (await this.library.add({ name, url: wanted.url, description: markedDescription(build) }, ctx));
    return this.library.waitForDownload(media, ctx);
  }
}

interface Wanted {
  name: string;
  url: string;
  /** A release's file name says exactly what it holds, whichever mirror it came from. */
  nameSuffices?: boolean;
}

function suffixed(name: string, suffix: string): string {
  return `${[...name].slice(0, NAME_LENGTH.max - suffix.length - 1).join("")}-${suffix}`;
}

/** The server percent-encodes an address before it stores it. */
function isSameUrl(stored: string | null, wanted: string): boolean {
  const bytes = (url: string): string =>
    Buffer.from(url)
      .toString("latin1")
      .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return stored !== null && bytes(stored) === bytes(wanted);
}
