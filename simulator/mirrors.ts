import { emptyReply, type HttpReply, htmlReply, jsonReply, textReply } from "./http/reply";
import type { HttpRequest } from "./http/request";

const FEDORA = "https://download.fedoraproject.org/pub/fedora/linux/releases/44";

const FEDORA_RELEASES = [
  { variant: "Server", link: `${FEDORA}/Server/x86_64/iso/Fedora-Server-netinst-x86_64-44-1.7.iso` },
  { variant: "Workstation", link: `${FEDORA}/Workstation/x86_64/iso/Fedora-Workstation-Live-44-1.7.x86_64.iso` },
].map((image) => ({ version: "44", arch: "x86_64", ...image }));

/** Stands in for the distributions' lists of releases, so that a template can be built in the demo with no network. */
export function answerAsMirror({ url }: HttpRequest): HttpReply {
  if (url.pathname === "/fedora/releases.json") return jsonReply(200, FEDORA_RELEASES);
  if (url.pathname === "/ubuntu") return htmlReply(200, '<a href="24.04/">24.04/</a>');
  if (url.pathname === "/ubuntu/24.04/SHA256SUMS")
    return textReply(200, `${"0".repeat(64)} *ubuntu-24.04.3-live-server-amd64.iso\n`);
  return emptyReply(404);
}

/** The environment variables that point the client at the simulated mirror. */
export function mirrorVariables(origin: string): Record<string, string> {
  return { ISARD_FEDORA_RELEASES_URL: `${origin}/fedora/releases.json`, ISARD_UBUNTU_RELEASES_URL: `${origin}/ubuntu` };
}
