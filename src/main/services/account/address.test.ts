import fc from "fast-check";
import { expect, test } from "vitest";
import { parseAddress } from "./address";

test.each([
  ["isard.school.example", "https://isard.school.example", undefined],
  ["  HTTPS://Isard.School.Example:443/ ", "https://isard.school.example", undefined],
  ["isard.school.example:8443/desktops?x=1#y", "https://isard.school.example:8443", undefined],
  ["http://isard.school.example/login", "https://isard.school.example", undefined],
  ["isard.school.example/login/Sant%20Just/", "https://isard.school.example", "Sant Just"],
  ["isard.school.example/login/form/smx", "https://isard.school.example", "smx"],
  ["<https://escolà.example>", "https://xn--escol-vqa.example", undefined],
  ["[2001:DB8::1]:8443", "https://[2001:db8::1]:8443", undefined],
  ["2001:db8::1", "https://[2001:db8::1]", undefined],
  ["::1", "https://[::1]", undefined],
  ["localhost:8443", "https://localhost:8443", undefined],
  ["http://127.0.0.1:8080", "http://127.0.0.1:8080", undefined],
])("%s", (typed, origin, category) => {
  expect(parseAddress(typed)).toEqual({ origin, category });
});

test.each(["", "https://", "two words", "ftp://school.example", "school.example:99999", "anna:secret@school.example"])(
  "%j is refused",
  (typed) => {
    const refusal = expect.objectContaining({
      code: "address-invalid",
      message: expect.not.stringContaining("secret"),
    });
    expect(() => parseAddress(typed)).toThrow(refusal);
  },
);

test("any text is refused or gives an origin that reads back as itself", () => {
  const settles = fc.property(fc.oneof(fc.string(), fc.webUrl(), fc.ipV6()), (typed) => {
    let origin;
    try {
      ({ origin } = parseAddress(typed));
    } catch (error) {
      return error.code === "address-invalid";
    }
    return parseAddress(origin).origin === origin;
  });
  fc.assert(settles, { seed: 1, numRuns: 500 });
});
