import { expect, test } from "vitest";
import { IsardError } from "../../../common/errors";
import { invalidFile } from "./problems";

test("each front end gets a file's problem once", () => {
  const problem = new IsardError("yaml-syntax", { reason: "a tab" });
  const error = invalidFile("work/lab.yaml", [{ line: 4, error: problem }]);
  expect(error.describe("cli").message).toBe(`work/lab.yaml has a problem:\n  line 4: ${problem.message}`);
  expect(error.describe("app")).toMatchObject({
    message: "work/lab.yaml has a problem:",
    failures: [{ name: "lab.yaml:4", error: { message: problem.message } }],
  });
});
