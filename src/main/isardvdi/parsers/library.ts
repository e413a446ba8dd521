import type { Booking, Media, Named, Template, TrashEntry } from "../../../common/model";
import { list, named, optionalNumber, optionalText, optionalTime, type Row, row, rows, text } from "./fields";

export function readTemplate(template: Row, owned: boolean): Template {
  const category = optionalText(template.category);
  return {
    ...named(template),
    description: text(template.description),
    state: optionalText(template.status) ?? "Unknown",
    enabled: template.enabled !== false,
    category: category === null ? null : named({ id: category, name: template.category_name }),
    ownerName: optionalText(template.user_name) ?? optionalText(row(template.user).name),
    owned,
  };
}

/** The tree holds the template itself, and an empty row for each thing that this user may not see. */
export function readDependents(tree: Row, templateId: string): (Named & { kind: string })[] {
  return [...list(tree.domains), ...list(tree.deployments)]
    .map(row)
    .filter((item) => item.id !== templateId)
    .map((item) => ({ ...named(item), kind: optionalText(item.kind) ?? "hidden" }));
}

/** Sizes come from curl's progress meter, such as `3408k` or `1.2G`. */
function readSize(value: unknown): number | null {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?)([kMGT]?)$/.exec(String(value).trim()) ?? [];
  return Math.round(Number(amount) * 1024 ** ["", "k", "M", "G", "T"].indexOf(unit)) || null;
}

export function readMedia(media: Row, owned: boolean): Media {
  const progress = row(media.progress);
  return {
    ...named(media),
    description: text(media.description),
    kind: optionalText(media.kind) ?? "iso",
    state: optionalText(media.status) ?? "Unknown",
    url: optionalText(media.url_web) ?? optionalText(media["url-web"]),
    owned,
    sizeBytes: optionalNumber(progress.total_bytes) ?? readSize(progress.total),
    percent: optionalNumber(progress.received_percent),
  };
}

export function mergeMedia(own: Row[], shared: Row[]): Media[] {
  const ownIds = new Set(own.map((media) => media.id));
  return [...own, ...shared.filter((media) => !ownIds.has(media.id))]
    .filter((media) => media.status !== "deleted")
    .map((media) => readMedia(media, ownIds.has(media.id)));
}

export function readMediaDesktop(desktop: Row): Named & { state: string } {
  return { ...named(desktop), state: optionalText(desktop.status) ?? "Unknown" };
}

/** Entries stay listed while they are purged, when they can no longer be restored. */
export function readTrash(entries: Row[]): TrashEntry[] {
  return entries
    .filter((entry) => (entry.status ?? "recycled") === "recycled")
    .map((entry) => ({
      ...named({ id: entry.id, name: entry.item_name }),
      kind: text(entry.item_type),
      deletedAt: optionalTime(entry.accessed),
      sizeBytes: optionalNumber(entry.size),
    }));
}

/** Server 16 misspells the key; 17 sends both. */
export function keepsTrash(reply: Row): boolean {
  return optionalNumber(reply.recycle_bin_cutoff_time ?? reply.recycle_bin_cuttoff_time) !== 0;
}

export function readBooking(booking: Row): Booking {
  return {
    id: text(booking.id),
    itemId: text(booking.item_id),
    title: text(booking.title),
    start: optionalTime(booking.start) ?? "",
    end: optionalTime(booking.end) ?? "",
  };
}

export function readCoTeachers(reply: Row): Named[] {
  return rows(reply.co_owners).map(named);
}
