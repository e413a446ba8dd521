import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newComputer } from "../support/cli";
import { call } from "../support/simulator";
import { simulatorForTest } from "../support/simulator-for-test";

test.skipIf(process.platform === "win32").each([
  ["v3", "SIGINT", "/api/v3/categories"],
  ["v4", "SIGTERM", "/api/v4/items/categories"],
])("demo --api %s prints one line, serves, records, and ends on %s", async (api, signal, path) => {
  const computer = newComputer();
  const record = join(computer.home, "record");
  const demo = computer.start(["demo", "--api", api, "--desktops", "2", "--json"], {
    env: { ISARD_DEMO_RECORD: record },
  });
  await demo.waitFor("\n");
  const facts = JSON.parse(demo.stdout());
  expect(Object.keys(facts)).toEqual(["url", "api", "category", "username", "password", "caFile", "sshPort", "saml"]);
  expect(facts.api).toBe(api);

  const server = { url: facts.url, caPem: readFileSync(facts.caFile) };
  expect((await call(server, path)).text).toContain(facts.category);
  expect(JSON.parse(readFileSync(record, "utf8")).url).toBe(path);
  const toProvider = await call(server, `/authentication/saml/${facts.category}/login?provider=saml`);
  expect((await call(server, toProvider.headers.location)).text).toContain("ConvergedSignIn");

  demo.child.kill(signal);
  expect(await demo.done).toMatchObject({ code: 0, stderr: "" });
  expect(existsSync(facts.caFile)).toBe(false);
});

test("demo names the accounts that the student's and the administrator's guides need", async () => {
  const demo = newComputer().start(["demo"]);
  await demo.waitFor("For SAML");
  demo.child.kill();
  expect((await demo.done).stdout).toContain("student01 (password demo-student01) and manager (password demo-manager)");
});

test("demo names a port that is in use", async () => {
  const { sshPort } = await simulatorForTest();
  const { code, stderr } = await newComputer().run(["demo", "--port", String(sshPort)]);
  expect(stderr).toContain(`Port ${sshPort} is in use.`);
  expect(code).toBe(2);
});
