import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lacks } from "../../../../e2e/support/programs";
import { isIsardError } from "../../../common/errors";
import { checkUserData } from "./user-data";

const mime = (headers, body) =>
  `Content-Type: multipart/mixed; boundary="=b="\nMIME-Version: 1.0\n\n--=b=\nContent-Type: text/x-shellscript\n\n#!/bin/sh\n--=b=\n${headers}\n\n${body}\n--=b=--\n`;

const TAKEN = {
  "cloud-config": "#cloud-config\npackages: [vim]\n",
  "a header alone": "#cloud-config\n",
  "a header in capitals after blank lines": "\n\n#Cloud-Config\na: 1\n",
  "a repeated key": "#cloud-config\na: 1\na: 2\n",
  "anchors and merges": "#cloud-config\na: &x {b: 1}\nc:\n  <<: *x\n",
  "binary content": "#cloud-config\na: !!binary aGk=\n",
  "tabs in literals and comments": '#cloud-config\na: |\n  all:\n  \tmake\nb: "x\ty" # c\td\n',
  "a list closed at the margin": "#cloud-config\npackages: [\n  vim,\n]\n",
  "a list left at the margin": "#cloud-config\npackages: [\nvim,\ngit\n]\n",
  "a nested list closed at the margin": "#cloud-config\na:\n  packages: [\n  vim\n]\n",
  "a quoted text that runs on at the margin": '#cloud-config\na: "one\ntwo"\n',
  "a comment against a quote": '#cloud-config\na: "one"# two\n',
  "an explicit document": "#cloud-config\n---\na: 1\n...\n",
  script: "#!/bin/sh\n\techo: [\n",
  include: "#include\nhttps://files.example.org/a\n",
  "include-once": "#include-once\nhttps://files.example.org/a\n",
  boothook: "#cloud-boothook\necho hi\n",
  "part-handler": "#part-handler\ndef list_types(): pass\n",
  archive: "#cloud-config-archive\n- type: text/cloud-config\n  content: 'a: 1'\n",
  jsonp: '#cloud-config-jsonp\n[{"op": "add", "path": "/a", "value": 1}]\n',
  jinja: "## template: jinja\n#cloud-config\n{% if true %}\nhostname: {{ v1.instance_id }}\n{% endif %}\n",
  MIME: mime("Content-Type: text/cloud-config", "a: 1"),
  nothing: "",
};

const IGNORED = [
  ["no header", "packages: [vim]\n", "seed-no-header", 1],
  ["a space in the header", "\n# cloud-config\na: 1\n", "seed-no-header", 2],
  ["a comment before the header", "# mine\n#cloud-config\na: 1\n", "seed-no-header", 1],
  ["a template of no kind", "## template: jinja\na: 1\n", "seed-no-header", 2],
  ["bad indentation", "#cloud-config\na:\n  b: 1\n c: 2\n", "seed-yaml-broken", 4],
  ["a tab as indentation", "#cloud-config\na:\n\tb: 1\n", "seed-yaml-broken", 3],
  ["a tab after a colon", "#cloud-config\na: 1\nb:\t2\n", "seed-yaml-broken", 3],
  ["a colon in a value", "#cloud-config\na: 1\nb: one: two\n", "seed-yaml-broken", 3],
  ["an open quote", '#cloud-config\na: 1\nb: "two\n', "seed-yaml-broken", 3],
  ["an open list", "#cloud-config\na: 1\nb: [two\n", "seed-yaml-broken", 3],
  ["a password read as a tag", "#cloud-config\npassword: !hunter2\n", "seed-yaml-broken", 2],
  ["a password read as an alias", "#cloud-config\npassword: *hunter2\n", "seed-yaml-broken", 2],
  ["two documents", "#cloud-config\na: 1\n---\nb: 2\n", "seed-yaml-broken", 3],
  ["a control character", "#cloud-config\na: \x1b[0m\n", "seed-yaml-broken", 2],
  ["no space after the colon", "#cloud-config\nhostname:aula\n", "seed-yaml-not-mapping", 2],
  ["an archive that is no list", "#cloud-config-archive\na: 1\n", "seed-yaml-not-list", 2],
  ["a broken MIME part", mime("Content-Type: text/cloud-config", "a: 1\nb: c: d"), "seed-yaml-broken", 12],
  [
    "a broken MIME part in base64",
    mime("Content-Type: text/cloud-config\nContent-Transfer-Encoding: base64", btoa("b: c: d")),
    "seed-yaml-broken",
    12,
  ],
];

function faultOf(text) {
  try {
    checkUserData(text, "user.yaml");
    return undefined;
  } catch (error) {
    return error;
  }
}

test.each(Object.entries(TAKEN))("takes %s", (_, text) => expect(faultOf(text)).toBeUndefined());

test.each(IGNORED)("names the line of %s", (_, text, code, line) => {
  expect(faultOf(text)).toMatchObject({ code, params: { file: "user.yaml", line } });
  expect(faultOf(text).message).not.toContain("hunter2");
});

test.skipIf(lacks("cloud-init", "/usr/bin/python3"))("agrees with cloud-init's own YAML reader", () => {
  const texts = [...Object.values(TAKEN), ...IGNORED.map(([, text]) => text)].filter((text) =>
    text.startsWith("#cloud-config\n"),
  );
  const script = `
import json, sys
from cloudinit import safeyaml
def takes(text):
    try: return isinstance(safeyaml.load(text) or {}, dict)
    except Exception: return False
print(json.dumps({text: takes(text) for text in json.load(sys.stdin)}))`;
  const theirs = JSON.parse(execFileSync("/usr/bin/python3", ["-c", script], { input: JSON.stringify(texts) }));
  expect(Object.fromEntries(texts.map((text) => [text, faultOf(text) === undefined]))).toEqual(theirs);
});

test("any text is taken, or refused at a line that it has", () => {
  const pieces = [
    "a",
    ": ",
    "- ",
    "\n",
    "  ",
    "\t",
    "[",
    "]",
    "{",
    '"',
    "'",
    "#",
    "&x ",
    "*x",
    "!",
    "|",
    "--=b=",
    "---",
  ];
  const header = fc.constantFrom("", "#cloud-config\n", "## template: jinja\n", mime("", "").slice(0, 70));
  const property = fc.property(header, fc.array(fc.constantFrom(...pieces), { maxLength: 25 }), (start, rest) => {
    const text = start + rest.join("");
    const fault = faultOf(text);
    return !fault || (isIsardError(fault) && fault.params.line >= 1 && fault.params.line <= text.split("\n").length);
  });
  fc.assert(property, { seed: 4, numRuns: 1000 });
});
