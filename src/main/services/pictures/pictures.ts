import { basename } from "node:path";
import { IsardError } from "../../../common/errors";
import { formatBytes } from "../../../common/formats";
import { MAX_PICTURE_BYTES } from "../../../common/limits";
import type { Desktop, Picture } from "../../../common/model";
import { sortByName } from "../../../common/names/normalize";
import { can } from "../../../common/permissions";
import { isOff } from "../../../common/states";
import type { PictureUpload } from "../../isardvdi/api";
import { route } from "../../isardvdi/api-client";
import { readUserFile } from "../../system/files";
import type { Connector } from "../../system/network/connector";
import type { DesktopDeps } from "../desktops/deps";
import type { Ref } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce } from "../operations/send-once";

interface PictureDeps extends Pick<DesktopDeps, "api" | "desktops"> {
  origin: string;
  connector: Connector;
}

/** A picture with its address on the server, which needs no sign-in. */
export interface LinkedPicture extends Picture {
  url: string;
}

export interface DesktopPicture {
  desktop: Desktop;
  picture: LinkedPicture | null;
}

/** A stock picture by its id, with or without the extension; a file on this computer; or a file's content. */
export type PictureSource = { stock: string } | { path: string } | PictureUpload;

/** The first bytes of each format that the server takes, in hexadecimal. */
const SIGNATURES = { "image/jpeg": "ffd8ff", "image/png": "89504e47", "image/gif": "47494638" };

async function listStock(deps: PictureDeps, { signal }: OperationContext): Promise<LinkedPicture[]> {
  const named = (await deps.api.stockPictures(signal)).map((picture) => ({ name: picture.id, picture }));
  return sortByName(named).map(({ picture }) => withUrl(deps, picture));
}

async function read(deps: PictureDeps, input: { desktop: Ref }, ctx: OperationContext): Promise<DesktopPicture> {
  const desktop = await deps.desktops.one(input.desktop, { accept: "typo" }, ctx);
  return { desktop, picture: desktop.picture ? withUrl(deps, desktop.picture) : null };
}

async function change(
  deps: PictureDeps,
  input: { desktop: Ref; source: PictureSource },
  ctx: OperationContext,
): Promise<DesktopPicture> {
  const { api, desktops } = deps;
  const picture = await resolveSource(deps, input.source, ctx);
  const desktop = await desktops.one(input.desktop, { accept: "substring", pickerFilter: isOff }, ctx);
  const { id, name, state } = desktop;
  if (!can(await api.user(ctx.signal), "edit-desktop", desktop)) throw new IsardError("picture-not-editable", { name });
  if (!isOff(desktop)) throw new IsardError("desktop-not-stopped", { name, state });
  const isSaved = async (): Promise<boolean> => {
    const savedId = (await desktops.get(id, ctx)).picture?.id;
    return "id" in picture ? savedId === picture.id : savedId !== desktop.picture?.id;
  };
  await changeOnce(() => api.setPicture(id, picture, ctx.signal), isSaved, ctx.signal);
  return read(deps, { desktop: { id } }, ctx);
}

/** Downloads a picture as a `data:` URL, for the window. It is null if the server has no such picture. */
async function download(deps: PictureDeps, picture: Picture, { signal }: OperationContext): Promise<string | null> {
  const { url } = withUrl(deps, picture);
  const { status, body } = await deps.connector.requestBytes({
    url,
    repeatable: true,
    maxBytes: MAX_PICTURE_BYTES,
    signal,
  });
  if (status >= 500) throw new IsardError("server-down", { host: new URL(url).host, status });
  const type = mediaTypeOf(body);
  return type ? `data:${type};base64,${body.toString("base64")}` : null;
}

/** Checks a source. The server stores any id, and answers a file that is no picture with a bare 500. */
async function resolveSource(
  deps: PictureDeps,
  source: PictureSource,
  ctx: OperationContext,
): Promise<Picture | PictureUpload> {
  if ("stock" in source) {
    const typed = source.stock.trim().toLowerCase();
    const found = (await listStock(deps, ctx)).find(({ id }) =>
      [id, id.replace(/\.\w+$/, "")].some((name) => name.toLowerCase() === typed),
    );
    if (!found) throw new IsardError("picture-unknown", { id: source.stock });
    return found;
  }
  const path = "path" in source ? source.path : source.fileName;
  const bytes = "path" in source ? await readUserFile(path, MAX_PICTURE_BYTES) : Buffer.from(source.base64, "base64");
  if (bytes.length > MAX_PICTURE_BYTES)
    throw new IsardError("file-too-large", { path, limit: formatBytes(MAX_PICTURE_BYTES) });
  if (!mediaTypeOf(bytes)) throw new IsardError("picture-format", { path });
  return { fileName: basename(path), base64: bytes.toString("base64") };
}

function mediaTypeOf(bytes: Buffer): string | undefined {
  return Object.entries(SIGNATURES).find(([, start]) => bytes.toString("hex", 0, 4).startsWith(start))?.[0];
}

/** The address is built here and not taken from the server's reply, since any user can store any id. */
function withUrl({ origin }: PictureDeps, { id, type }: Picture): LinkedPicture {
  return { id, type, url: origin + route`/assets/img/desktops/${type}/${id}` };
}

/** The actions on the pictures of the user's desktops. */
export const pictureActions = { listStock, read, change, download };
