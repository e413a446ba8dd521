import { createHash, timingSafeEqual } from "node:crypto";
import { isIsardError } from "../../src/common/errors";
import { checkSeedPassword, parseSeedSettings, type SeedForm } from "../../src/main/services/seeds/fields";
import { readFields } from "../form-body";
import { HttpError, type HttpRoute, type RouteRequest, send, sendJson } from "../http";
import type { RateLimit } from "../rate-limit";
import { formPage, PAGE_HEADERS, type PublishedSeed, publishedPage } from "./page";
import type { SeedStore } from "./store";

const MAX_REQUEST_BYTES = 64_000;

export function seedRoutes(store: SeedStore, token: string, rateLimit: RateLimit): HttpRoute[] {
  function checkToken(given = ""): void {
    const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
    if (timingSafeEqual(digest(given.trim()), digest(token))) return;
    throw new HttpError(401, "The token is missing or wrong.", { "www-authenticate": "Bearer" });
  }

  async function publish(form: SeedForm, publicUrl: string): Promise<PublishedSeed> {
    try {
      const settings = parseSeedSettings(form);
      const { filename, sizeBytes, expiresAt } = await store.publish(settings, checkSeedPassword(form.password));
      const url = `${publicUrl}/seeds/${filename}`;
      const source = settings.kind === "oemdrv" ? "fedora-server" : "ubuntu-server";
      const cmd = `isard template create --source ${source} --seed-url ${url} --guest-user ${settings.username}`;
      return { url, filename, size_bytes: sizeBytes, cmd, expires_at: expiresAt.toISOString() };
    } catch (error) {
      if (!isIsardError(error) || error.kind !== "usage") throw error;
      throw new HttpError(400, `${error.message} ${error.describe("app").next}`);
    }
  }

  async function publishByApi({ request, response, publicUrl }: RouteRequest): Promise<void> {
    rateLimit.admit(request);
    checkToken(/^Bearer (.+)$/i.exec(request.headers.authorization ?? "")?.[1]);
    sendJson(response, 200, await publish(await readFields(request, MAX_REQUEST_BYTES), publicUrl));
  }

  async function publishByForm({ request, response, publicUrl }: RouteRequest): Promise<void> {
    let fields: Record<string, string> = {};
    try {
      fields = await readFields(request, MAX_REQUEST_BYTES);
      rateLimit.admit(request);
      checkToken(fields.token);
      send(response, 200, publishedPage(await publish(fields, publicUrl)), PAGE_HEADERS);
    } catch (error) {
      if (!(error instanceof HttpError)) throw error;
      send(response, error.status, formPage(fields, error.message), { ...PAGE_HEADERS, ...error.headers });
    }
  }

  function download({ response, params: [filename = ""] }: RouteRequest): void {
    const image = store.read(filename);
    if (!image) throw new HttpError(404, "No such seed. It may have expired: publish it again.");
    send(response, 200, image, { "content-type": "application/x-iso9660-image" });
  }

  return [
    { method: "GET", path: /^\/$/, handle: ({ response }) => send(response, 200, formPage({}), PAGE_HEADERS) },
    { method: "POST", path: /^\/$/, handle: publishByForm },
    { method: "POST", path: /^\/api\/seed$/, handle: publishByApi },
    { method: "GET", path: /^\/seeds\/(seed-[\da-f]{32}\.iso)$/, handle: download },
  ];
}
