import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readStudentDesktop } from "../../isardvdi/parsers/desktops";
import { labelDesktops } from "./labels";
import { linksCsv } from "./links-csv";

describe("the links' CSV", () => {
  const pieces = ["=", "+", "-", "@", "＝", "\t", "\r", "\n", " ", '"', ";", ",", "1", "Gal·la"];
  const cell = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(""));
  const link = fc.record({ username: cell, name: cell, email: cell, url: cell });

  it.each([";", ","])("keeps its shape with %s, and holds no formula wherever it is split", (separator) => {
    const property = fc.property(fc.array(link, { maxLength: 3 }), (links) => {
      const csv = linksCsv(links, separator);
      const rows = parse(csv, { bom: true, delimiter: separator });
      expect(rows.map((row) => row.length)).toEqual(Array(links.length + 1).fill(4));
      expect(csv.split(/[;,\n]/).filter((part) => /^[\s"]*[=+\-@＝]/.test(part))).toEqual([]);
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });

  it("leaves ordinary names as they are", () => {
    const link = { username: "a-b", name: "D'Alòs, Gal·la", email: "a+b@school.example", url: "https://s/vw/-a_b" };
    expect(parse(linksCsv([link]), { bom: true, delimiter: ";", columns: true })).toEqual([link]);
  });
});

describe("labels", () => {
  it("tell apart namesakes, and one student's several desktops", () => {
    const desktops = [
      ["d1", "Router", "u1", "Aina Vidal"],
      ["d2", "Client", "u1", "Aina Vidal"],
      ["d3", "Router", "u2", "Biel Roca"],
      ["d4", "Router", "u3", "BIEL ROCA"],
      ["d5", "Router", "u4", "Carla Ferrer"],
    ].map(([id, name, user, user_name]) => readStudentDesktop({ id, name, user, user_name }, "c"));
    const labelled = labelDesktops({ name: "Lab", machines: [] }, desktops, {
      usernames: new Map([["u1", "aina"]]),
      myId: "u4",
      teacherIds: [],
    });
    expect(labelled.map(({ label, mine }) => [label, mine])).toEqual([
      ["aina-Client", false],
      ["aina-Router", false],
      ["Biel Roca-d3", false],
      ["BIEL ROCA-d4", false],
      ["Carla Ferrer", true],
    ]);
  });
});
