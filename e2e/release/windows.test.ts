// What would break the command on Windows alone, checked on any system.
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { newComputer } from "../support/cli";
import { CLI } from "../support/environment";

const LOAD_EVERY_CHUNK = `
  const describe = Object.getOwnPropertyDescriptor;
  let chunk;
  Object.getOwnPropertyDescriptor = (object, name) => {
    if (object === process && name === "title") console.log(chunk);
    return describe(object, name);
  };
  for (chunk of fs.readdirSync(".").filter((name) => /-.*\\.js$/.test(name))) require("./" + chunk);
  console.log("loaded");
  process.exit();
`;

test("no part of the command reads process.title as it loads, which aborts Node in an untitled console", async () => {
  const { stdout, stderr } = await newComputer().spawn(process.execPath, ["-e", LOAD_EVERY_CHUNK], {
    cwd: dirname(CLI),
  }).done;
  expect(stdout, stderr).toBe("loaded\n");
});
