import { expect, test } from "vitest";
import { formatLabFile, labJsonSchema, parseLabFile } from "./lab-file";

// `npx vitest run -u src/main/services/labs/lab-file.test.ts` writes the file again.
test("the published JSON Schema is current", async () => {
  await expect(`${JSON.stringify(labJsonSchema(), null, 2)}\n`).toMatchFileSnapshot(
    "../../../../schemas/lab.schema.json",
  );
});

test("a file keeps the order of its machines, and texts that look like YAML", () => {
  const machines = ["z", "10", "2"].map((name) => ({ name, template: "1.10", networks: ["a, b", "null"] }));
  const lab = {
    name: "- l'aula: #1",
    description: "two\nlines",
    students: { groups: ["007", "[x]", "“A”", "SMX\u00a01A"], users: [] },
    coTeachers: [],
    visible: false,
    studentsMayReset: true,
    machines,
  };
  expect(parseLabFile(formatLabFile(lab), "lab.yaml").lab).toEqual(lab);
});
