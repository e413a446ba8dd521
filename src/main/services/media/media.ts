import { IsardError } from "../../../common/errors";
import { type Message, msg } from "../../../common/messages/message";
import type { Desktop, Media, Named } from "../../../common/model";
import { sortByName } from "../../../common/names/normalize";
import { checkNameFree, checkNaming, findNamed } from "../../../common/names/validate";
import { hasDownloadFailed, isDownloading, isOff } from "../../../common/states";
import type { IsardApi } from "../../isardvdi/api";
import { withDeadline } from "../../system/time";
import type { ConfirmContext, WaitContext } from "../desktops/legacy";
import type { Watcher } from "../live-data/types";
import { listNames } from "../names/resolve";
import { confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { requirePermission } from "../operations/require-permission";
import { changeOnce, sendOnce } from "../operations/send-once";

const DOWNLOAD_SECONDS = 1800;
const ABORT_SECONDS = 60;

export interface AddMediaInput {
  name: string;
  url: string;
  description?: string;
}

/** ISO images, which the server downloads by itself. */
export class MediaLibrary {
  /** Downloads stopped in order to delete them, which is no failure to whoever waits for one. */
  private readonly abandoned = new Set<string>();

  constructor(
    private readonly api: IsardApi,
    private readonly watcher: () => Promise<Watcher>,
    private readonly server: string,
  ) {}

  /** Own and shared, by name. */
  async list({ signal }: OperationContext = {}): Promise<Media[]> {
    return sortByName(await this.api.media(signal));
  }

  async get(id: string, ctx: OperationContext = {}): Promise<Media> {
    const media = (await this.list(ctx)).find((listed) => listed.id === id);
    if (!media) throw new IsardError("media-unlisted");
    return media;
  }

  /** Returns once the server has begun the download. */
  async add(order: AddMediaInput, ctx: OperationContext = {}): Promise<Media> {
    const { signal } = ctx;
    const media = validateMediaInput(order);
    const own = async (): Promise<Media[]> => (await this.list(ctx)).filter(({ owned }) => owned);
    await requirePermission(this.api, "manage-media", { signal });
    checkNameFree(await own(), media.name);
    ctx.progress?.({ step: msg("media-registering", { name: media.name }) });
    const id = await sendOnce(
      () => this.api.addMedia(media, signal),
      async () => findNamed(await own(), media.name)?.id,
      signal,
    );
    return this.get(id, ctx);
  }

  /** A failed download ends the wait at once. */
  async waitForDownload(media: Named, ctx: WaitContext = {}): Promise<Media> {
    const { name } = media;
    const isOver = (seen: Media | undefined): boolean =>
      !seen || seen.state === "Downloaded" || hasDownloadFailed(seen);
    const seen = await this.waitFor(media, isOver, {
      ...ctx,
      timeoutSeconds: ctx.timeoutSeconds ?? DOWNLOAD_SECONDS,
    });
    if (this.abandoned.delete(media.id)) throw new IsardError("cancelled");
    if (!seen) throw new IsardError("media-unlisted");
    if (seen.state === "DownloadFailedInvalidFormat") throw new IsardError("media-not-an-iso", { name });
    if (hasDownloadFailed(seen)) throw new IsardError("media-download-failed", { name });
    return seen;
  }

  /** Like `waitForDownload`, but cancelling stops the server's download too. */
  async downloadOrAbort(media: Named, ctx: OperationContext): Promise<Media> {
    try {
      return await this.waitForDownload(media, { ...ctx, timeoutSeconds: Infinity });
    } catch (error) {
      if (ctx.signal?.aborted) await this.api.abortMediaDownload(media.id).catch(() => {});
      throw error;
    }
  }

  /** Begins a failed download again. */
  async retry(media: Media, ctx: OperationContext = {}): Promise<Media> {
    const { id, name, state } = media;
    if (!hasDownloadFailed(media)) throw new IsardError("media-not-failed", { name, state });
    await requirePermission(this.api, "manage-media", ctx);
    await changeOnce(
      () => this.api.retryMediaDownload(id, ctx.signal),
      async () => !hasDownloadFailed(await this.get(id, ctx)),
      ctx.signal,
    );
    return this.get(id, ctx);
  }

  /**
   * The server cuts the power of every desktop that has it attached. So while one runs, it is deleted only after a
   * prompt that names it. Returns the desktops that it was taken out of.
   */
  async delete(media: Media, consent: ConfirmContext): Promise<Named[]> {
    const { id, name } = media;
    const { signal } = consent;
    await requirePermission(this.api, "manage-media", { signal });
    const users = await this.api.mediaDesktops(id, signal);
    const running = users.filter((desktop) => !isOff(desktop));
    if (consent.confirmed && running.length > 0)
      throw new IsardError("media-in-use", { name, names: listNames(running) });
    const question = msg("media-delete-question", { name, server: this.server });
    await confirmDestructive({ question, details: deletionDetails(media, users) }, consent, consent);

    if (isDownloading(media) && !(await this.abortDownload(media, consent))) return users;
    await changeOnce(
      () => this.api.deleteMedia(id, signal),
      async () => (await this.list(consent)).every((listed) => listed.id !== id),
      signal,
    );
    return users;
  }

  /** The server deletes nothing that it is downloading. Undefined when aborting has removed it already. */
  private async abortDownload(media: Media, ctx: OperationContext): Promise<Media | undefined> {
    this.abandoned.add(media.id);
    // The download may have ended while the question was open.
    if (isDownloading(await this.get(media.id, ctx))) await this.api.abortMediaDownload(media.id, ctx.signal);
    const hasEnded = (seen: Media | undefined): boolean =>
      !seen || !(isDownloading(seen) || seen.state === "DownloadAborting");
    return this.waitFor(media, hasEnded, { signal: ctx.signal, timeoutSeconds: ABORT_SECONDS });
  }

  private async waitFor(
    { id, name }: Named,
    isOver: (seen: Media | undefined) => boolean,
    { signal: outer, progress, timeoutSeconds: seconds }: OperationContext & { timeoutSeconds: number },
  ): Promise<Media | undefined> {
    const feed = (await this.watcher()).media;
    const onChange = (seen: Media | undefined): void => {
      if (!seen || hasDownloadFailed(seen)) return;
      const done = seen.state === "Downloaded" ? 100 : (seen.percent ?? 0);
      progress?.({ step: msg("media-downloading", { name }), amount: { done, total: 100, unit: "percent" } });
    };
    const error = (): Error => new IsardError("media-timeout", { name, seconds });
    return withDeadline({ seconds, signal: outer, error }, (signal) => feed.waitFor(id, isOver, { signal, onChange }));
  }
}

/** Needs no server, so a front end may call it first. */
export function validateMediaInput(order: AddMediaInput): Required<AddMediaInput> {
  const media = { name: order.name.trim(), url: order.url.trim(), description: order.description ?? "" };
  checkNaming(media);
  if (!/^https:\/\/[^\s/]+\S*$/i.test(media.url)) throw new IsardError("media-url-not-https");
  return media;
}

function deletionDetails({ state, owned }: Media, users: Pick<Desktop, "id" | "name" | "state">[]): Message[] {
  const running = users.filter((desktop) => !isOff(desktop));
  return [
    !owned && msg("media-is-shared"),
    isDownloading({ state }) && msg("media-download-stops"),
    running.length > 0 && msg("media-cuts-power", { names: listNames(running) }),
    users.length > 0 && msg("media-detaches", { names: listNames(users) }),
  ].filter((detail) => detail !== false);
}
