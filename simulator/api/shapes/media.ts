import type { Database } from "../../state/database";
import { domainsUsing } from "../../state/media";
import type { Media } from "../../state/types";
import { type Json, ownerIds } from "./common";

/** A size as curl's progress meter prints it. */
function curlSize(bytes: number): string {
  const kib = Math.floor(bytes / 1024);
  return kib < 10_000 ? `${kib}k` : `${Math.floor(kib / 1024)}M`;
}

export function progressOf({ bytes, percent, state }: Media): Json {
  const speed = state === "Downloading" ? curlSize(bytes / 3) : "0";
  return {
    received: curlSize((bytes * percent) / 100),
    received_percent: percent,
    total: curlSize(bytes),
    total_percent: percent,
    speed_current: speed,
    speed_download_average: speed,
  };
}

export function mediaFields(store: Database, { id, name, description, kind, state, accessed, userId }: Media): Json {
  return { id, name, description, kind, status: state, accessed, ...ownerIds(store, userId) };
}

/** The row as the database holds it. */
export function storedMedia(store: Database, media: Media): Json {
  const timing =
    media.state === "Downloaded" ? { time_left: "--:--:--", total_bytes: media.bytes } : { time_left: "0:00:02" };
  return {
    ...mediaFields(store, media),
    "url-web": media.url,
    "url-isard": false,
    icon: "fa-circle-o",
    allowed: media.allowed,
    progress: { ...progressOf(media), ...timing },
  };
}

export function mediaUsers(store: Database, media: Media): Json[] {
  return domainsUsing(store, media).map(({ id, name, kind, state, userId, hardware }) => ({
    id,
    name,
    kind,
    status: state,
    user: userId,
    user_name: store.users.require(userId).name,
    create_dict: { hardware: { isos: hardware.isos.map((iso) => ({ id: iso })) } },
  }));
}
