import fc from "fast-check";
import { expect, test } from "vitest";
import { isIsardError } from "../../../common/errors";
import { nestFields, splitField, typedValue } from "./fields";

const SEEDED = { seed: 11, numRuns: 300 };
const nested = (...fields) => JSON.parse(JSON.stringify(nestFields(fields.map(splitField))));

test("brackets nest, and empty ones add to a list", () => {
  expect(nested("a[b]=1", "a[c][]=2", "a[c][]=3", "d[]", "e[][id]=4", "e[][on]=5", "e[][id]=6", "f=x=y")).toEqual({
    a: { b: "1", c: ["2", "3"] },
    d: [],
    e: [{ id: "4", on: "5" }, { id: "6" }],
    f: "x=y",
  });
});

test("any fields give a tree that holds every value, or a clear error", () => {
  const key = fc.array(fc.constantFrom("a", "b", "[a]", "[]", "[", "__proto__", "[__proto__]"), { maxLength: 4 });
  fc.assert(
    fc.property(fc.array(key, { maxLength: 4 }), (keys) => {
      let json: string;
      try {
        json = JSON.stringify(nestFields(keys.map((parts, at) => splitField(`${parts.join("")}=value${at}`))));
      } catch (error) {
        return isIsardError(error, "api-field-malformed", "api-field-clash");
      }
      return keys.every((_key, at) => json.includes(`value${at}`));
    }),
    SEEDED,
  );
});

test("a typed value loses nothing of its text", () => {
  const text = fc.oneof(fc.string(), fc.double().map(String), fc.bigInt().map(String), fc.constantFrom("007", "1e3"));
  fc.assert(
    fc.property(text, (typed) => String(typedValue(typed)) === typed),
    SEEDED,
  );
  expect(["2.5", "true", "null"].map(typedValue)).toEqual([2.5, true, null]);
});
