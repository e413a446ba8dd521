import type { Media, Named } from "../../src/common/model";
import type { FullAudience } from "../../src/main/services";

/** The `--json` fields of media. */
export function mediaJson(media: Media): object {
  const { id, name, description, kind, state, percent, sizeBytes, url, owned } = media;
  return { id, name, description, kind, state, percent, sizeBytes, url, owned };
}

/** What `media delete` adds to its result. */
export function deletedMediaJson(desktops: Named[]): object {
  return { detachedFrom: desktops.map(({ id, name }) => ({ id, name })) };
}

/** The `--json` fields of `media share`. */
export function mediaAudienceJson({ id, name }: Media, audience: FullAudience): object {
  return { id, name, ...audience };
}
