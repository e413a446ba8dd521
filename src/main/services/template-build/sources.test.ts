import fc from "fast-check";
import { expect, test } from "vitest";
import { fedoraReleases, fedoraUrl } from "../../../../e2e/support/releases";
import { checkNaming } from "../../../common/names/validate";
import { pickOsProfile } from "../hardware/os-profile";
import { mediaNameFromUrl } from "./install-media";
import { newestFedora, OsReleases } from "./sources";

test("picks Fedora's newest stable x86-64 installer, in whatever order they are listed", () => {
  const rows = fedoraReleases();
  const property = fc.property(fc.shuffledSubarray(rows, { minLength: rows.length }), (shuffled) => {
    expect(newestFedora(JSON.stringify(shuffled), "fedora-server")).toEqual({
      version: "44",
      url: fedoraUrl("44", "Fedora-Server-netinst-x86_64-44-1.7.iso"),
    });
    expect(newestFedora(JSON.stringify(shuffled), "fedora-workstation").url).toMatch(/Live-44-1\.7\.x86_64\.iso$/);
  });
  fc.assert(property, { seed: 44, numRuns: 30 });
});

test.each(["<html>", "{}", "[]", "[null, 3, {}]"])("finds no release in %s", (listing) => {
  expect(newestFedora(listing, "fedora-server")).toBeUndefined();
});

test("picks Ubuntu's newest long-term server image, passing over interim releases and a beta", async () => {
  const pages = {
    "": ["22.04/", "24.04/", "24.04.10/", "25.04/", "25.10/", "26.04/"].map((path) => `<a href="${path}">`).join(""),
    "/26.04/SHA256SUMS": "00 *ubuntu-26.04-beta-live-server-amd64.iso\n",
    "/24.04/SHA256SUMS": ["24.04-live-server", "24.04.9-live-server", "24.04.10-live-server", "24.04.11-desktop"]
      .map((image) => `00 *ubuntu-${image}-amd64.iso\n`)
      .join(""),
  };
  const connector = { request: async ({ url }) => ({ status: 200, body: pages[url.replace("listing", "")] }) };
  const releases = new OsReleases(connector, { ISARD_UBUNTU_RELEASES_URL: "listing" });
  expect(await releases.newest("ubuntu-server")).toEqual({
    version: "24.04",
    url: "https://releases.ubuntu.com/24.04/ubuntu-24.04.10-live-server-amd64.iso",
  });
});

test.each([
  ["fedora.iso", ["win10Virtio", "linux2022", "fedora9", "fedora38"], "fedora38"],
  ["fedora.iso", ["fedora38", "fedora30Virtio"], "fedora30Virtio"],
  ["fedora.iso", ["almalinux9", "linux2022", "ubuntu22.04"], "linux2022"],
  ["fedora.iso", ["win10Virtio", "rocky9"], "rocky9"],
  ["ubuntu.iso", ["fedora38", "ubuntu22.04"], "ubuntu22.04"],
  ["fedora.iso", ["win11", "win7Virtio", "win10Virtio"], "win10Virtio"],
  ["fedora.iso", [], undefined],
])("for %s, of the profiles %j, picks %s", (iso, ids, picked) => {
  const profiles = ids.map((id) => ({ id, name: id }));
  expect(pickOsProfile(profiles, iso)?.id).toBe(picked);
});

test("any address gives a media name that the server takes", () => {
  const url = fc.oneof(fc.webUrl({ withQueryParameters: true }), fc.string({ unit: "binary", maxLength: 80 }));
  fc.assert(
    fc.property(url, (address) => void expect(() => checkNaming({ name: mediaNameFromUrl(address) })).not.toThrow()),
    { seed: 50 },
  );
});
