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
  const chunks = fs.readdirSync(".").filter((name) => /\\.js$/.test(name) && !/^(isard|entry)\\.js$/.test(name));
  for (chunk of chunks) require("./" + chunk);
  // The same read as a library would make, to show that it would be noticed.
  chunk = "control";
  Object.getOwnPropertyDescriptor(process, "title");
  console.log(chunks.length);
  process.exit();
`;

test("no part of the command reads process.title as it loads, which aborts Node in an untitled console", async () => {
  const { code, stdout, stderr } = await newComputer().spawn(process.execPath, ["-e", LOAD_EVERY_CHUNK], {
    cwd: dirname(CLI),
  }).done;
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  expect(stdout).toMatch(/^control\n\d{2,}\n$/);
});
