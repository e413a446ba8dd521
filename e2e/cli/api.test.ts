import { describe, expect, test } from "vitest";
import { accountWith, expectFailure } from "../support/account-with";
import { simulatorForTest } from "../support/simulator-for-test";

describe.each([
  ["v3", "user/desktops", "persistent_desktop"],
  ["v4", "items/desktops", "item/desktop"],
])("isard api on %s", (api, list, create) => {
  test("takes a route, a whole path or the server's own address", async () => {
    const { sim, isard } = await accountWith(api, ["fedora-lab"]);
    for (const target of [list, `/api/${api}/${list}`, `${sim.url}/api/${api}/${list}`]) {
      expect((await isard.ok(["api", target])).stdout).toContain('"fedora-lab"');
    }
    expect((await isard.ok(["api", "get", list, "--include"])).stdout).toMatch(/^HTTP\/1.1 200 OK\n.*\n\n[[{]/s);
  });

  test("sends fields, or a body from stdin", async () => {
    const { world, isard, names } = await accountWith(api);
    const templateId = world.template("Fedora Server").id;
    await isard.ok(["api", create, "-f", "name=by fields", "-f", `template_id=${templateId}`]);
    const input = JSON.stringify({ name: "by body", template_id: templateId });
    await isard.ok(["api", "POST", create, "--input", "-"], { input });
    expect(names()).toEqual(["by fields", "by body"]);
  });

  test("a refusal prints its body, and fails", async () => {
    const { sim, isard } = await accountWith(api);
    await isard.ok(["login"]);

    sim.faults.replyWith({ status: 418, headers: {}, body: '{"error":"teapot"}' }, { path: list });
    const refused = await isard.run(["api", list]);
    expectFailure(refused, 1, /418/);
    expect(refused.stdout).toBe('{"error":"teapot"}');
  });
});

test("no spelling of a path leads to another server", async () => {
  const [{ isard }, other] = [await accountWith("v4"), await simulatorForTest()];
  const host = new URL(other.url).host;
  for (const target of [`${other.url}/api/v4/`, `//${host}/api/v4/`, `\\\\${host}/api/v4/`]) {
    expectFailure(await isard.run(["api", target]), 2, /only/);
  }
  await isard.run(["api", `@${host}/api/v4/`]);
  expect(other.requests).toEqual([]);
});

test("the other generation's route is explained, not printed as a web page", async () => {
  const { isard } = await accountWith("v4");
  const result = await isard.run(["api", "/api/v3/user/desktops"]);
  expectFailure(result, 1, /\/api\/v4\//);
  expect(result.stdout).toBe("");
});
