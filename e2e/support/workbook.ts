import { strToU8, zipSync } from "fflate";

const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/**
 * An .xlsx file. Each sheet is a text of `<row>` elements, or `{ rows, state, merged }` with ranges such as `A2:A3`.
 * The cell style 1 has the number format `000`.
 */
export function workbook(...given) {
  const sheets = given.map((sheet) => (typeof sheet === "string" ? { rows: sheet } : sheet));
  const each = (element) => sheets.map((sheet, index) => element(index + 1, sheet)).join("");
  const files = {
    "xl/workbook.xml": `<workbook xmlns:r="${OFFICE}"><sheets>${each((n, { state = "visible" }) => `<sheet name="Full ${n}" sheetId="${n}" state="${state}" r:id="r${n}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="s" Type="${OFFICE}/styles" Target="styles.xml"/>${each((n) => `<Relationship Id="r${n}" Type="${OFFICE}/worksheet" Target="worksheets/${n}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
  };
  for (const [index, { rows, merged = [] }] of sheets.entries()) {
    const merges = merged.map((range) => `<mergeCell ref="${range}"/>`).join("");
    files[`xl/worksheets/${index + 1}.xml`] =
      `<worksheet><sheetData>${rows}</sheetData><mergeCells>${merges}</mergeCells></worksheet>`;
  }
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])), { level: 1 });
}

/** A `<row>` of text cells. A text that begins with `#` is a formula's error. */
export function row(line, ...cells) {
  const value = (text) => (text.startsWith("#") ? `t="e"><v>${text}</v>` : `t="inlineStr"><is><t>${text}</t></is>`);
  return `<row r="${line}">${cells.map((text, index) => `<c r="${"ABC"[index]}${line}" ${value(text)}</c>`).join("")}</row>`;
}
