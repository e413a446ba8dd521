import { expect, test } from "vitest";
import { unsupportedSshOptions } from "./ssh-options";

test("only ssh's own options are taken for ones that the bastion drops", () => {
  expect(unsupportedSshOptions(["-vA", "-L", "-X", "-R80:a:80", "-oRequestTTY=yes", "ls", "-Y"])).toEqual(["-A", "-R"]);
});
