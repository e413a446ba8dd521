import { createServer } from "node:http";

export function fedoraUrl(folder, file) {
  return `https://download.fedoraproject.org/pub/fedora/linux/releases/${folder}/${file}`;
}

/** Rows in the shape of Fedora's releases.json, with the kinds of row that must be passed over. */
export function fedoraReleases(newest = 44) {
  const row = (version, arch, variant, file, folder = version) => {
    return { version: String(version), arch, variant, subvariant: variant, link: fedoraUrl(folder, file) };
  };
  const [next, last] = [newest + 1, newest - 1];
  return [
    row(`${next} Beta`, "x86_64", "Server", `Fedora-Server-netinst-x86_64-${next}_Beta-1.2.iso`, `test/${next}_Beta`),
    row(next, "x86_64", "Workstation", `Fedora-Workstation-Live-${next}_Beta-1.2.x86_64.iso`, `test/${next}_Beta`),
    row(newest, "aarch64", "Server", `Fedora-Server-netinst-aarch64-${newest}-1.8.iso`),
    row(newest, "x86_64", "Everything", `Fedora-Everything-netinst-x86_64-${newest}-1.8.iso`),
    row(newest, "x86_64", "Server", `Fedora-Server-dvd-x86_64-${newest}-1.8.iso`),
    row(newest, "x86_64", "Server", `Fedora-Server-Guest-Generic-${newest}-1.8.x86_64.qcow2`),
    row(newest, "x86_64", "Server", `Fedora-Server-netinst-x86_64-${newest}-1.7.iso`),
    row(newest, "x86_64", "Workstation", `Fedora-Workstation-Live-osb-${newest}-1.8.x86_64.iso`),
    row(newest, "x86_64", "Workstation", `Fedora-Workstation-Live-${newest}-1.7.x86_64.iso`),
    row(last, "x86_64", "Server", `Fedora-Server-netinst-x86_64-${last}-1.14.iso`),
    row(9, "x86_64", "Server", "Fedora-Server-netinst-x86_64-9-1.1.iso"),
  ];
}

/** Serves those rows on loopback. Set `newest` to bring out another release. */
export async function serveFedoraReleases() {
  const server = createServer((_, response) => response.end(JSON.stringify(fedoraReleases(listing.newest))));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const listing = {
    newest: 44,
    env: { ISARD_FEDORA_RELEASES_URL: `http://127.0.0.1:${server.address().port}/releases.json` },
    close: () => void server.close(),
  };
  return listing;
}
