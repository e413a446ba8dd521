import * as z from "zod/mini";
import { IsardError, isIsardError } from "../../../common/errors";
import type { OsSource } from "../../../common/installers";
import { newestFirst } from "../../../common/names/versions";
import type { EnvVars } from "../../system/environment";
import type { Connector } from "../../system/network/connector";

interface OsRelease {
  version: string;
  url: string;
}

const FEDORA_RELEASES = "https://fedoraproject.org/releases.json";
const UBUNTU_RELEASES = "https://releases.ubuntu.com";
/** How many Ubuntu series to try, since the newest may have only a beta. */
const UBUNTU_SERIES_TRIED = 2;

const FEDORA_IMAGES = {
  "fedora-server": { variant: "Server", file: /netinst.*\.iso$/ },
  "fedora-workstation": { variant: "Workstation", file: /Live(?!-osb).*\.iso$/ },
} as const;

const fedoraEntry = z.object({
  version: z.union([z.string(), z.number()]),
  arch: z.string(),
  variant: z.string(),
  link: z.string(),
});

/** Finds the newest stable installer of a source, for x86-64. */
export class OsReleases {
  constructor(
    private readonly connector: Connector,
    private readonly env: EnvVars,
  ) {}

  async newest(source: OsSource, signal?: AbortSignal): Promise<OsRelease> {
    const { ISARD_FEDORA_RELEASES_URL, ISARD_UBUNTU_RELEASES_URL } = this.env;
    const isUbuntu = source === "ubuntu-server";
    const url = isUbuntu ? ISARD_UBUNTU_RELEASES_URL || UBUNTU_RELEASES : ISARD_FEDORA_RELEASES_URL || FEDORA_RELEASES;
    const listing = await this.read(url, signal).catch((error: unknown) => {
      if (!isIsardError(error) || signal?.aborted) throw error;
      throw new IsardError("build-listing-unreachable", { source, reason: error.message });
    });
    const release = isUbuntu ? await this.newestUbuntu(url, listing, signal) : newestFedora(listing, source);
    if (!release) throw new IsardError("build-no-release", { source, host: new URL(url).host });
    return release;
  }

  private async newestUbuntu(base: string, index: string, signal?: AbortSignal): Promise<OsRelease | undefined> {
    for (const version of longTermSeries(index).slice(0, UBUNTU_SERIES_TRIED)) {
      const sums = await this.read(`${base.replace(/\/+$/, "")}/${version}/SHA256SUMS`, signal);
      const [file] = newestFirst(sums.match(/ubuntu-[\d.]+-live-server-amd64\.iso$/gm) ?? [], (name) => name);
      if (file) return { version, url: `${UBUNTU_RELEASES}/${version}/${file}` };
    }
    return undefined;
  }

  /** Fetches a page's text. An HTTP error gives an empty string. */
  private async read(url: string, signal?: AbortSignal): Promise<string> {
    const { status, body } = await this.connector.request({ url, repeatable: true, followRedirects: true, signal });
    return status === 200 ? body : "";
  }
}

export function newestFedora(listing: string, source: keyof typeof FEDORA_IMAGES): OsRelease | undefined {
  const { variant, file } = FEDORA_IMAGES[source];
  const releases = jsonList(listing).flatMap((row) => {
    const entry = fedoraEntry.safeParse(row).data;
    if (entry?.arch !== "x86_64" || entry.variant !== variant || !file.test(urlFileName(entry.link))) return [];
    const isStable = /^\d+$/.test(String(entry.version)) && !/beta|\/test\/|rawhide/i.test(entry.link);
    return isStable ? [{ version: String(entry.version), url: entry.link }] : [];
  });
  return newestFirst(releases, ({ version, url }) => `${version} ${urlFileName(url)}`)[0];
}

export function urlFileName(url: string): string {
  return url.replace(/[?#].*/s, "").replace(/.*\//s, "");
}

/** Ubuntu's LTS versions in the index page, newest first. They are the April releases of even years. */
function longTermSeries(index: string): string[] {
  const series = new Set(index.match(/(?<=href="\/?)\d[02468]\.04(?=[./"])/g));
  return newestFirst([...series], (version) => version);
}

function jsonList(text: string): unknown[] {
  try {
    const value: unknown = JSON.parse(text);
    return Array.isArray(value) ? value : [];
  } catch {
    return [];
  }
}
