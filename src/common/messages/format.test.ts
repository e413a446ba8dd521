import { expect, test } from "vitest";
import { formatText } from "./format";
import { systemLanguage } from "./languages";

test("each plural follows its own count", () => {
  const text = "{files, plural, one {# file} other {# files}} on {hosts, plural, one {{name}} other {# desktops}}";
  expect(formatText(text, { files: 1, hosts: 3, name: "lab" })).toBe("1 file on 3 desktops");
  expect(formatText(text, { files: 0, hosts: 1, name: "lab" })).toBe("0 files on lab");
});

test("a plural category that the text lacks takes the form `other`", () => {
  expect(formatText("{n, plural, one {# hora} other {# horas}}", { n: 1e6 }, "es")).toBe("1000000 horas");
});

test("a parameter's value is not read as syntax", () => {
  const name = "{count} # '' $& {count, plural, other {x}}";
  expect(formatText("{count, plural, other {# d''{name}}}", { count: 2, name }, "ca")).toBe(`2 d'${name}`);
});

test("a number has the language's decimal mark", () => {
  expect(formatText("{size} GiB", { size: 1.5 })).toBe("1.5 GiB");
  expect(formatText("{size} GiB", { size: 1.5 }, "ca")).toBe("1,5 GiB");
});

test("the language follows the system's list", () => {
  expect(systemLanguage(["fr-FR", "ca-ES-valencia", "es"])).toBe("ca");
  expect(systemLanguage(["es_MX"])).toBe("es");
  expect(systemLanguage(["de"])).toBe("en");
});
