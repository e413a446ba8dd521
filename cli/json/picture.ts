import type { DesktopPicture, LinkedPicture } from "../../src/main/services";

export function pictureJson({ id, type, url }: LinkedPicture): object {
  return { id, type, url };
}

export function desktopPictureJson({ desktop: { id, name }, picture }: DesktopPicture): object {
  return { id, name, picture: picture && pictureJson(picture) };
}
