import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { lacks, programPath } from "../../../../e2e/support/programs";
import { filesOf, fileWith } from "../../../../e2e/support/seeds";
import { cidataImage, oemdrvImage } from "./images";
import { isoImage } from "./iso9660";

const run = (program, ...args) => execFileSync(programPath(program), args, { encoding: "utf8", stdio: "pipe" }).trim();

describe.skipIf(lacks("xorriso", "blkid", "file"))("read by real tools", () => {
  describe.each([
    ["CIDATA", cidataImage("#cloud-config\n"), { "user-data": "#cloud-config\n", "meta-data": "" }],
    ["OEMDRV", oemdrvImage("poweroff\n"), { "ks.cfg": "poweroff\n" }],
  ])("%s", (label, image, files) => {
    test("has its exact names by Joliet alone", () => expect(filesOf(image, "norock")).toEqual(files));
    test("has its exact names by Rock Ridge alone", () => expect(filesOf(image, "nojoliet")).toEqual(files));

    test("has its label", () => {
      const path = fileWith(image);
      expect(run("blkid", "-p", "-o", "export", path).split("\n")).toEqual(
        expect.arrayContaining([`LABEL=${label}`, "TYPE=iso9660", "VERSION=Joliet\\ Extension"]),
      );
      expect(run("xorriso", "-indev", path, "-pvd_info")).toMatch(new RegExp(`^Volume Id +: ${label}$`, "m"));
    });

    test("passes the check that IsardVDI makes on a download", () => {
      expect(run("file", "-b", "--mime-type", fileWith(image))).toBe("application/x-iso9660-image");
    });
  });

  test("any files come back whole, also across sectors", () => {
    const name = fc.stringMatching(/^[a-z][a-z0-9._-]{0,62}[a-z0-9]$/, { size: "max" });
    const size = fc.oneof(fc.constantFrom(0, 2047, 2048, 2049), fc.nat(9000));
    const files = fc.uniqueArray(fc.tuple(name, size), { selector: ([name]) => name, maxLength: 45, size: "max" });
    const property = fc.property(files, (sizes) => {
      const given = sizes.map(([name, size]) => ({ name, content: Buffer.alloc(size, `${name}\xff\0`, "latin1") }));
      const expected = Object.fromEntries(given.map(({ name, content }) => [name, content.toString("latin1")]));
      for (const hidden of ["norock", "nojoliet"]) expect(filesOf(isoImage("TEST", given), hidden)).toEqual(expected);
    });
    fc.assert(property, { seed: 9660, numRuns: 15 });
  });
});

test("the bytes depend on neither the time nor the order of the files", () => {
  const files = ["a", "b"].map((name) => ({ name, content: Buffer.from(name) }));
  const first = isoImage("TEST", files);
  vi.setSystemTime("2041-03-04");
  const second = isoImage("TEST", files.reverse());
  vi.useRealTimers();
  expect(second.equals(first)).toBe(true);
});

test.each([[["a/b"]], [[""]], [[".."]], [["a", "a"]], [["x".repeat(65)]]])("refuses the names %j", (names) => {
  const files = names.map((name) => ({ name, content: Buffer.alloc(0) }));
  expect(() => isoImage("TEST", files)).toThrow(RangeError);
});
