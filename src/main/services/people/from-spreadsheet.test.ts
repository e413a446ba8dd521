import { strToU8, zipSync } from "fflate";
import { expect, test, vi } from "vitest";
import { row, workbook } from "../../../../e2e/support/workbook";
import { confirmSpreadsheet, matchSpreadsheet } from "./from-spreadsheet";

const PEOPLE = [
  ["avidal", "Aina Vidal"],
  ["nuria@school.example", "Núria Gil·li i Puig"],
  ["bferrer1", "Biel Ferrer"],
  ["bferrer2", "Biel Ferrer"],
  ["pau", "Pau Roca"],
  ["007", "Jaume Bond"],
].map(([username, name]) => ({ id: `id-${username}`, username, name }));
const deps = { api: { findPeople: async () => PEOPLE } };
const source = (content) => ({ path: "list", bytes: Buffer.from(content) });
const match = (content) => matchSpreadsheet(deps, { source: source(content) }, {});

test.each([
  ["a plain list", "AVIDAL\n\nnuria@school.example\n", [1, 3]],
  ["last names first", "Vidal, Aina\nGilli Puig, Nuria", [1, 2]],
  ["one column with unquoted commas", "Alumnes\nAlumne/a\nVidal, Aina\nGil·li i Puig, Núria", [3, 4]],
  ["last names first, without a comma", "Cognoms i nom\nVIDAL AINA\nGIL.LI PUIG NÚRIA", [2, 3]],
  ["pasted rows with a role that looks like a title", "Aina Vidal\tStudent\nNúria Gil·li Puig\tStudent", [1, 2]],
  ["pasted cells", "1\tVidal\tAina\n2\tGil·li i Puig\tNúria", [1, 2]],
  [
    "Moodle in English",
    '\uFEFF"First name","Last name","Email address",Groups\nAina,Vidal,a@x.example,"A\nB"\nN,G,nuria@school.example,',
    [2, 4],
  ],
  [
    "Excel in Spanish",
    Buffer.from(
      "sep=;\r\nLista, 1A;;\r\n;;\r\nAPELLIDO 1;Apellido 2;Nombre\r\nVidal;;Aina\r\nGil·li;Puig;Núria\r\n",
      "latin1",
    ),
    [5, 6],
  ],
  ["Unicode text", Buffer.from("\uFEFFNom d’usuari\tNom\navidal\tPau Roca\nx\tNúria Gil·li Puig", "utf16le"), [2, 3]],
  [
    "a workbook with a cover sheet",
    workbook(row(1, "Notes"), row(3, "Nom", "Cognoms") + row(4, "Aina", "Vidal") + row(9, "Núria", "Gil·li Puig")),
    [4, 9],
  ],
])("reads %s", async (_name, content, [first, second]) => {
  const { matched, unmatched } = await match(content);
  expect(unmatched).toEqual([]);
  expect(matched).toEqual([
    { line: first, user: PEOPLE[0] },
    { line: second, user: PEOPLE[1] },
  ]);
});

test("guesses nothing: a shared name, a part of a name, or an address that only begins with a user name", async () => {
  const { matched, unmatched } = await match(
    "Biel Ferrer\nAina\navidal@school.example\nPau;Soler\nBiel Ferrer;bferrer2",
  );
  expect(matched).toEqual([{ line: 5, user: PEOPLE[3] }]);
  expect(unmatched.map(({ problem }) => problem.text)).toEqual([
    'Line 1: "Biel Ferrer" matches several people: Biel Ferrer (bferrer1), Biel Ferrer (bferrer2).',
    'Line 2: "Aina" matches nobody.',
    'Line 3: "avidal@school.example" matches nobody.',
    'Line 4: "Pau, Soler" matches nobody.',
  ]);
});

test("says which sheet and which lines it left out", async () => {
  const { notices } = await match(workbook(row(1, "Notes"), row(1, "SMX 1A") + row(2, "Usuari") + row(3, "pau")));
  expect(notices.map(({ params }) => params)).toEqual([{ name: "Full 2" }, { line: 2 }]);
});

test("leaves out a hidden sheet and the rows that a filter hides", async () => {
  const filtered = row(1, "Usuari") + row(2, "avidal").replace("<row", '<row hidden="1"') + row(3, "pau");
  const lastYear = { rows: row(1, "Usuari") + row(2, "bferrer1"), state: "hidden" };
  expect(await match(workbook(lastYear, filtered))).toMatchObject({
    matched: [{ line: 3, user: { username: "pau" } }],
    notices: [{ text: "1 hidden or filtered row was left out." }],
  });
});

test("keeps the leading zeros that a number's format shows", async () => {
  const { matched } = await match(workbook('<row r="1"><c r="A1" s="1"><v>7</v></c></row>'));
  expect(matched).toMatchObject([{ user: { username: "007" } }]);
});

test("quotes no column but those that name the person", async () => {
  const { unmatched } = await match("username,password\nnobody,secret");
  expect(unmatched).toMatchObject([{ line: 2, text: "nobody" }]);
});

test.each([
  ["file-too-large", () => "a".repeat(2_000_001)],
  ["spreadsheet-too-long", () => "a\n".repeat(10_001)],
  ["spreadsheet-empty", () => "Nom;Cognoms\n;\n"],
  ["spreadsheet-open-quote", () => 'avidal\n"pau\n007'],
  ["spreadsheet-unreadable", () => Buffer.from("d0cf11e0a1b11ae10000000000000000", "hex")],
  ["spreadsheet-unreadable", () => zipSync({ "content.xml": strToU8("<a/>") })],
  ["spreadsheet-unreadable", () => workbook(row(1, "pau")).slice(0, 200)],
  ["spreadsheet-unreadable", () => "<!DOCTYPE html>\n<table>\n<tr><td>pau</td></tr>"],
  ["spreadsheet-unreadable", () => '[[{"firstname":"Pau","lastname":"Roca"}]]'],
  ["spreadsheet-expands", () => workbook(" ".repeat(20_000_001))],
  ["spreadsheet-expands", () => workbook('<row r="900000"><c r="XFD900000"><v>1</v></c></row>')],
])("refuses with %s", async (code, content) => {
  await expect(match(content())).rejects.toMatchObject({ code });
});

test("asks only when a row does not match", async () => {
  const prompter = { canAsk: true, notify() {}, confirm: vi.fn(async () => false) };
  const confirm = (content, options) =>
    confirmSpreadsheet(deps, { source: source(content) }, { prompter: { ...prompter, ...options } });
  expect((await confirm("pau\n007\npau")).matched).toHaveLength(2);
  expect(prompter.confirm).not.toHaveBeenCalled();
  await expect(confirm("pau\nnobody")).rejects.toMatchObject({ code: "declined" });
  await expect(confirm("pau\nnobody", { canAsk: false })).rejects.toMatchObject({
    code: "roster-rows-unmatched",
    params: { lines: "2" },
  });
  await expect(confirm("nobody")).rejects.toMatchObject({ code: "roster-nobody-matched" });
});
