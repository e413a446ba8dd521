import { IsardError } from "../../../common/errors";
import { type Message, msg } from "../../../common/messages/message";
import type { Media, Named } from "../../../common/model";
import { contains, sortByName } from "../../../common/names/normalize";
import { checkNameFree, checkNaming, findNamed } from "../../../common/names/validate";
import { can } from "../../../common/permissions";
import { hasDownloadFailed, isDownloading, isOff } from "../../../common/states";
import type { MediaApi, UserApi } from "../../isardvdi/api";
import { withDeadline } from "../../system/time";
import type { Watcher } from "../live-data/types";
import { listNames } from "../names/resolve";
import { acceptBeforePrompt, type Ref, Selector } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { requirePermission } from "../operations/require-permission";
import { changeOnce, sendOnce } from "../operations/send-once";
import type { FullAudience } from "../people/sharing";
import type { ShareMediaOptions } from "./share";

const ABORT_TIMEOUT_SECONDS = 60;

export interface AddMediaInput {
  name: string;
  url: string;
  description?: string;
}

export interface WaitForDownloadInput {
  media: Named;
  /** By default the wait has no timeout. */
  timeoutSeconds?: number;
  /** Cancelling the wait also stops the server's download. */
  abortOnCancel?: boolean;
}

/** The actions on media: ISO images that the server downloads from a URL. */
export class MediaLibrary {
  /** The ids of the downloads that `delete` aborted. A wait for one of them ends as cancelled, not as failed. */
  private readonly abortedByDelete = new Set<string>();
  private readonly selector = new Selector<Media>({
    noun: "media",
    list: (ctx) => this.list({}, ctx),
    unlisted: () => new IsardError("media-unlisted"),
    hint: ({ state }) => state,
  });

  constructor(
    private readonly api: MediaApi & UserApi,
    private readonly watcher: Watcher,
    private readonly host: string,
  ) {}

  /** The user's own and shared media, sorted by name. `filter` is a part of the name. */
  async list({ filter = "" }: { filter?: string }, { signal }: OperationContext): Promise<Media[]> {
    return sortByName(await this.api.media(signal)).filter(({ name }) => contains(name, filter));
  }

  /** Adds media, and returns once the server has begun the download. */
  async add(input: AddMediaInput, ctx: OperationContext): Promise<Media> {
    const media = validateMediaInput(input);
    const listOwn = async (): Promise<Media[]> => (await this.list({}, ctx)).filter(({ owned }) => owned);
    await requirePermission(this.api, "manage-media", ctx);
    checkNameFree(await listOwn(), media.name);
    ctx.progress?.({ step: msg("media-registering", { name: media.name }) });
    const id = await sendOnce(
      () => this.api.addMedia(media, ctx.signal),
      async () => findNamed(await listOwn(), media.name)?.id,
      ctx.signal,
    );
    return this.selector.get(id, ctx);
  }

  /** Restarts a failed download, and returns once it has begun. */
  async retry(input: { media: Ref }, ctx: OperationContext): Promise<Media> {
    await requirePermission(this.api, "manage-media", ctx);
    const media = await this.selector.one(input.media, { accept: "substring", pickerFilter: hasDownloadFailed }, ctx);
    const { id, name, state } = media;
    if (!hasDownloadFailed(media)) throw new IsardError("media-not-failed", { name, state });
    await changeOnce(
      () => this.api.retryMediaDownload(id, ctx.signal),
      async () => !hasDownloadFailed(await this.selector.get(id, ctx)),
      ctx.signal,
    );
    return this.selector.get(id, ctx);
  }

  /** Sets who may use the user's own media, and returns who may. */
  async share(
    input: { media: Ref } & ShareMediaOptions,
    ctx: OperationContext,
  ): Promise<{ media: Media; audience: FullAudience }> {
    await requirePermission(this.api, "manage-media", ctx);
    const media = await this.selector.one(
      input.media,
      { accept: "substring", pickerFilter: ({ owned }) => owned },
      ctx,
    );
    if (!can(await this.api.user(ctx.signal), "change-media", media))
      throw new IsardError("media-not-owned", { name: media.name });
    return { media, audience: await (await import("./share")).shareMedia(this.api, media, input, ctx) };
  }

  /** Waits until a download has finished. It throws as soon as the download fails. */
  async waitForDownload(input: WaitForDownloadInput, ctx: OperationContext): Promise<Media> {
    const { id, name } = input.media;
    const hasEnded = (media: Media): boolean => media.state === "Downloaded" || hasDownloadFailed(media);
    const media = await this.waitFor(input, hasEnded, ctx).catch(async (error: unknown) => {
      if (input.abortOnCancel && ctx.signal?.aborted) await this.api.abortMediaDownload(id).catch(() => {});
      throw error;
    });
    if (this.abortedByDelete.delete(id)) throw new IsardError("cancelled");
    if (!media) throw new IsardError("media-unlisted");
    if (media.state === "DownloadFailedInvalidFormat") throw new IsardError("media-not-an-iso", { name });
    if (hasDownloadFailed(media)) throw new IsardError("media-download-failed", { name });
    return media;
  }

  /**
   * Deletes media, and returns the desktops that had it attached. The server powers those off, so while one of them
   * runs, `confirmed` is refused: the user must see the prompt that names it.
   */
  async delete(
    input: { media: Ref } & ConfirmOptions,
    ctx: OperationContext,
  ): Promise<{ media: Media; detachedFrom: Named[] }> {
    await requirePermission(this.api, "manage-media", ctx);
    const accept = acceptBeforePrompt(input, ctx);
    const media = await this.selector.one(input.media, { accept, pickerFilter: ({ owned }) => owned }, ctx);
    const { id, name, state } = media;
    // Several media can have the same name, so show which one was found before asking.
    if ("name" in input.media && accept !== "exact") ctx.prompter?.notify(msg("media-found", { name, state, id }));
    const desktops = await this.api.mediaDesktops(id, ctx.signal);
    const running = desktops.filter((desktop) => !isOff(desktop));
    if (input.confirmed && running.length > 0)
      throw new IsardError("media-in-use", { name, names: listNames(running) });
    const question = msg("media-delete-question", { name, server: this.host });
    await confirmDestructive({ question, details: deletionDetails(media, desktops, running) }, input, ctx);

    // The server refuses to delete media that it is downloading. Aborting the download may already remove it.
    if (!isDownloading(media) || (await this.abortDownload(media, ctx))) {
      await changeOnce(
        () => this.api.deleteMedia(id, ctx.signal),
        async () => (await this.list({}, ctx)).every((listed) => listed.id !== id),
        ctx.signal,
      );
    }
    return { media, detachedFrom: desktops };
  }

  /** Aborts a download, and returns the media unless it is now gone. */
  private async abortDownload(media: Media, { signal }: OperationContext): Promise<Media | undefined> {
    this.abortedByDelete.add(media.id);
    // The download may have ended while the question was open.
    if (isDownloading(await this.selector.get(media.id, { signal })))
      await this.api.abortMediaDownload(media.id, signal);
    const hasEnded = (current: Media): boolean => !isDownloading(current) && current.state !== "DownloadAborting";
    return this.waitFor({ media, timeoutSeconds: ABORT_TIMEOUT_SECONDS }, hasEnded, { signal });
  }

  /** Waits until `hasEnded` holds. It returns undefined if the media disappears. */
  private waitFor(
    { media: { id, name }, timeoutSeconds: seconds = Infinity }: WaitForDownloadInput,
    hasEnded: (media: Media) => boolean,
    ctx: OperationContext,
  ): Promise<Media | undefined> {
    const onChange = (media: Media | undefined): void => {
      if (!media || hasDownloadFailed(media)) return;
      const done = media.state === "Downloaded" ? 100 : (media.percent ?? 0);
      ctx.progress?.({ step: msg("media-downloading", { name }), amount: { done, total: 100, unit: "percent" } });
    };
    const error = (): Error => new IsardError("media-timeout", { name, seconds });
    return withDeadline({ seconds, signal: ctx.signal, error }, (signal) =>
      this.watcher.media.waitFor(id, (media) => !media || hasEnded(media), { signal, onChange }),
    );
  }
}

/** Trims and validates new media's fields, without any request. */
export function validateMediaInput(input: AddMediaInput): Required<AddMediaInput> {
  const media = { name: input.name.trim(), url: input.url.trim(), description: input.description ?? "" };
  checkNaming(media);
  if (!/^https:\/\/[^\s/]+\S*$/i.test(media.url)) throw new IsardError("media-url-not-https");
  return media;
}

function deletionDetails(media: Media, attachedTo: Named[], running: Named[]): Message[] {
  return [
    !media.owned && msg("media-is-shared"),
    isDownloading(media) && msg("media-download-stops"),
    running.length > 0 && msg("media-cuts-power", { names: listNames(running) }),
    attachedTo.length > 0 && msg("media-detaches", { names: listNames(attachedTo) }),
  ].filter((detail) => detail !== false);
}
