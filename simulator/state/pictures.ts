import { randomUUID } from "node:crypto";
import type { Database } from "./database";
import { ServerError } from "./errors";
import type { Desktop, Domain, Picture, Template } from "./types";

const STOCK_COUNT = 48;

/** The first bytes of each format that the server takes, by its extension. */
const SIGNATURES = { jpg: "ffd8ff", png: "89504e47", gif: "47494638" };

export interface PictureChange {
  id?: string;
  type: string;
  file?: { data: string } | null;
}

function stockPicture(index: number): Picture {
  return { id: `${(index % STOCK_COUNT) + 1}.jpg`, type: "stock" };
}

export function stockPictures(): Picture[] {
  return Array.from({ length: STOCK_COUNT }, (_, index) => stockPicture(index));
}

/** A desktop's or template's picture. Until one is chosen, it is a stock picture that depends on the id. */
export function pictureOf({ id, picture }: Pick<Domain, "id" | "picture">): Picture {
  return picture ?? stockPicture(id.charCodeAt(0) * 17 + id.charCodeAt(id.length - 1));
}

/** Stores the picture of an edit. The server does not check that a chosen id exists. */
export function setPicture(store: Database, domain: Desktop | Template, { id = "", type, file }: PictureChange): void {
  const table = domain.kind === "desktop" ? store.desktops : store.templates;
  table.update(domain.id, { picture: { id: file ? saveUpload(store, file.data) : id, type } });
}

function saveUpload(store: Database, base64: string): string {
  const bytes = Buffer.from(base64, "base64");
  const format = Object.entries(SIGNATURES).find(([, start]) => bytes.toString("hex", 0, 4).startsWith(start));
  // The server means to answer 428, but catches its own error.
  if (!format) throw new ServerError("internal_server", "The picture was not saved");
  const id = `${randomUUID()}.${format[0]}`;
  store.uploadedPictures.set(id, bytes);
  return id;
}
