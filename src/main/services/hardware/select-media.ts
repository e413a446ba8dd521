import { IsardError } from "../../../common/errors";
import type { Media, Named } from "../../../common/model";
import { type Ref, Selector } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";

/** Finds the media for a drive, in the user's library or among those that are `attached` already. */
export async function selectMedia(
  { library, kind, attached = [] }: { library: Media[]; kind: "iso" | "floppy"; attached?: Named[] },
  ref: Ref,
  ctx: OperationContext,
): Promise<Named> {
  const unlisted = attached.filter(({ id }) => library.every((media) => media.id !== id));
  const selector = new Selector<Named & Partial<Media>>({
    noun: "media",
    list: async () => [...library, ...unlisted],
    unlisted: () => new IsardError("media-unlisted"),
  });
  // A typo is not taken, since debian-12 and debian-13 are two systems.
  const media = await selector.one(ref, { accept: "substring" }, ctx);
  const { id, name, state = "Downloaded" } = media;
  if ((media.kind ?? kind) !== kind)
    throw new IsardError(kind === "iso" ? "media-not-iso" : "media-not-floppy", { name });
  if (state !== "Downloaded") throw new IsardError("media-not-downloaded", { name, state });
  return { id, name };
}
