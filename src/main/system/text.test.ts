import fc from "fast-check";
import { expect, test } from "vitest";
import { redact } from "./log";
import { decodeText } from "./text";

test("a text reads the same however it was saved", () => {
  const line = fc.string({ unit: fc.constantFrom(..."abc #=\"'àçl·€漢😀") });
  const saved = {
    utf8: (text) => Buffer.from(text),
    bom: (text) => Buffer.from(`\uFEFF${text}`),
    powershell: (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
    bigEndian: (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
    unmarked: (text) => Buffer.from(text, "utf16le"),
  };
  const property = fc.property(
    fc.array(line),
    fc.constantFrom("\n", "\r\n", "\r\r\n", "\r"),
    fc.constantFrom(...Object.values(saved)),
    (rest, end, save) => {
      const lines = ["#first", ...rest];
      expect(decodeText(save(lines.join(end)))).toBe(lines.join("\n"));
    },
  );
  fc.assert(property, { seed: 1 });
});

test("Notepad's ANSI is read as Windows-1252", () => {
  expect(decodeText(Buffer.from([0x6c, 0x92, 0xe0, 0x80, 0xe7]))).toBe("l’à€ç");
});

test.each([
  "Authorization: Bearer s3cr3t-s3cr3t",
  "wss://host/hypervisor/5902/eyJhbGciOi.eyJs3cr3t.s3cr3t",
  '{"username":"a","password":"two s3cr3t \\" words"}',
  "http://anna:s3cr3t@proxy:3128",
  "passwd=s3cr3t&login=a",
  "-----BEGIN OPENSSH PRIVATE KEY-----\ns3cr3t\n-----END OPENSSH PRIVATE KEY-----",
])("a log keeps no secret of %j", (line) => {
  expect(redact(line)).not.toMatch(/s3cr3t|words/);
});

test.each(["à", "PÈRE", "Núria", "ISARD_PASSWORD=cançó", "Col·legi"])(
  "the short text %j is read in each encoding",
  (text) => {
    for (const encoding of ["utf8", "utf16le", "latin1"]) expect(decodeText(Buffer.from(text, encoding))).toBe(text);
  },
);
