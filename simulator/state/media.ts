import { isSharedWith, mayUse } from "./access";
import type { Database } from "./database";
import { NOBODY, newMedia } from "./defaults";
import { preconditionError, ServerError } from "./errors";
import { isRunning } from "./power";
import { checkQuotaForNew } from "./quotas";
import type { Allowed, Desktop, Domain, Download, Media, Template, User } from "./types";

/** Matches a media URL that the server accepts: a name with a top-level domain, and no port, IP address or user. */
const PUBLIC_URL = /^https:\/\/[a-z0-9]([\w.-]*[a-z0-9])?\.[a-z]{2,13}([/?#]|$)/i;
const INTERNAL_NAME = /\.(localhost|local|internal)$/;
const PROGRESS_STEPS = 5;

export interface NewMedia {
  id?: string;
  name: string;
  description: string;
  kind: string;
  url: string;
  allowed?: Partial<Allowed>;
}

export function mediaOf(store: Database, user: User): Media[] {
  return store.media.filter(({ userId }) => userId === user.id);
}

export function sharedMedia(store: Database, user: User): Media[] {
  return store.media.filter((m) => m.userId !== user.id && m.state !== "deleted" && isSharedWith(store, user, m));
}

export async function probe(store: Database, url: string): Promise<Download> {
  if (!PUBLIC_URL.test(url))
    throw new ServerError("bad_request", "The URL is not public https", "media_url_bad_format");
  if (INTERNAL_NAME.test(new URL(url).hostname)) {
    const code = store.api === "v3" ? "media_url_not_valid" : "media_url_internal";
    throw new ServerError("bad_request", "The URL leads to an internal address", code);
  }
  const download = await store.mediaCatalog.open(url);
  if (download === "not-found") throw new ServerError("not_found", "Nothing is at the URL", "media_url_not_found");
  if (download === "unreachable")
    throw new ServerError("bad_request", "The URL does not answer", "media_url_not_valid");
  return download;
}

export function addMedia(store: Database, user: User, order: NewMedia, download: Download): Media {
  const { name, description, kind, url } = order;
  checkQuotaForNew(store, user, "media");
  if (mediaOf(store, user).some((other) => other.name === name && other.state !== "deleted")) {
    throw new ServerError("conflict", `Media named ${name} exists already`, "duplicated_name");
  }
  const blank = newMedia(name, user.id);
  const media = {
    ...blank,
    id: order.id ?? blank.id,
    description,
    kind,
    url,
    allowed: { ...NOBODY, ...order.allowed },
  };
  return beginDownload(store, media, download);
}

function beginDownload(store: Database, media: Media, { content, bytes, outcome }: Download): Media {
  const { id } = media;
  const step = (done: number): void =>
    store.timers.after(id, store.delays.download / PROGRESS_STEPS, () => {
      if (done === PROGRESS_STEPS)
        store.media.update(id, { state: outcome, ...(outcome === "Downloaded" && { percent: 100 }) });
      else {
        store.media.update(id, { state: "Downloading", percent: (100 * done) / PROGRESS_STEPS });
        step(done + 1);
      }
    });
  step(1);
  return store.media.put({ ...media, content, bytes, state: "DownloadStarting", percent: 0 });
}

export async function downloadAgain(store: Database, media: Media): Promise<void> {
  const download = await store.mediaCatalog.open(media.url.replaceAll("&amp;", "&"));
  beginDownload(store, media, typeof download === "string" ? { ...media, outcome: "DownloadFailed" } : download);
}

export function abortDownload(store: Database, { id }: Media): void {
  store.media.update(id, { state: "DownloadAborting" });
  store.timers.after(id, store.delays.update, () => store.media.update(id, { state: "DownloadFailed" }));
}

export function domainsUsing(store: Database, { id }: Media): (Desktop | Template)[] {
  const uses = ({ hardware }: Domain): boolean => hardware.isos.includes(id);
  return [...store.desktops.filter(uses), ...store.templates.filter(uses)];
}

/** Changes who may use media, and detaches it from the desktops and templates of everybody else. */
export function shareMedia(store: Database, { id, allowed }: Media, changes: Partial<Allowed>): void {
  const media = store.media.update(id, { allowed: { ...allowed, ...changes } });
  for (const domain of domainsUsing(store, media)) {
    if (mayUse(store, store.users.require(domain.userId), media)) continue;
    const hardware = { ...domain.hardware, isos: domain.hardware.isos.filter((iso) => iso !== id) };
    (domain.kind === "template" ? store.templates : store.desktops).update(domain.id, { hardware });
  }
}

/** Deletes media. Every desktop that has it attached is powered off, and the media is detached. */
export function deleteMedia(store: Database, media: Media): void {
  if (["DownloadStarting", "Downloading"].includes(media.state)) {
    throw preconditionError("media_should_not_be_downloading", "The media is still downloading");
  }
  for (const domain of domainsUsing(store, media)) {
    const hardware = { ...domain.hardware, isos: domain.hardware.isos.filter((id) => id !== media.id) };
    if (domain.kind === "template") store.templates.update(domain.id, { hardware });
    else if (isRunning(store.desktops.update(domain.id, { hardware }))) store.hypervisor.cutPower(domain.id);
  }
  store.timers.cancel(media.id);
  store.media.update(media.id, { state: "deleted" });
}
