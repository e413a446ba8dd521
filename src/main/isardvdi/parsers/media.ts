import type { Media, Named } from "../../../common/model";
import { asNamed, asObject, asString, type JsonObject, nullableNumber, nullableString } from "../json";

/** Reads a size from curl's progress meter, such as `3408k` or `1.2G`. */
function readSize(value: unknown): number | null {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?)([kMGT]?)$/.exec(String(value).trim()) ?? [];
  return Math.round(Number(amount) * 1024 ** ["", "k", "M", "G", "T"].indexOf(unit)) || null;
}

export function readMedia(media: JsonObject, owned: boolean): Media {
  const progress = asObject(media.progress);
  return {
    ...asNamed(media),
    description: asString(media.description),
    kind: nullableString(media.kind) ?? "iso",
    state: nullableString(media.status) ?? "Unknown",
    url: nullableString(media.url_web) ?? nullableString(media["url-web"]),
    owned,
    sizeBytes: nullableNumber(progress.total_bytes) ?? readSize(progress.total),
    percent: nullableNumber(progress.received_percent),
  };
}

export function mergeMedia(own: JsonObject[], shared: JsonObject[]): Media[] {
  const ownIds = new Set(own.map((media) => media.id));
  return [...own, ...shared.filter((media) => !ownIds.has(media.id))]
    .filter((media) => media.status !== "deleted")
    .map((media) => readMedia(media, ownIds.has(media.id)));
}

export function readMediaDesktop(desktop: JsonObject): Named & { state: string; ownerId: string } {
  return { ...asNamed(desktop), state: nullableString(desktop.status) ?? "Unknown", ownerId: asString(desktop.user) };
}
