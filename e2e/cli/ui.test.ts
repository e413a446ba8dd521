import { once } from "node:events";
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { delimiter, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { newComputer } from "../support/cli";
import { scratchFolder } from "../support/scratch";

async function serve(args = ["--no-open"], env = {}) {
  const computer = newComputer({ ISARD_URL: "https://127.0.0.1:1", ...env });
  const ui = computer.start(["ui", "--json", ...args]);
  await ui.waitFor(/\}\n/);
  const url = new URL(JSON.parse(ui.stdout()).url);
  return { computer, ui, url, token: url.searchParams.get("token") };
}

async function request({ port }, path, headers = {}) {
  const [response] = await once(get({ host: "127.0.0.1", port, path, headers, agent: false }), "response");
  const body = Buffer.concat(await response.toArray()).toString();
  return { status: response.statusCode, headers: response.headers, body };
}

/** Resolves to a function that makes one call, or rejects when the socket is refused. */
async function connect({ host }, query, headers = {}) {
  const socket = new WebSocket(`ws://${host}/trpc${query}`, { headers });
  onTestFinished(() => socket.terminate());
  await once(socket, "open");
  let id = 0;
  return async (type, path, input) => {
    socket.send(JSON.stringify({ id: ++id, type, path, input }));
    return JSON.parse((await once(socket, "message"))[0]);
  };
}

test("serves the window on loopback to the holder of the token, until Ctrl-C", async () => {
  const { ui, url, token } = await serve();
  expect(url.hostname).toBe("127.0.0.1");
  const page = await request(url, `/?token=${token}`);
  expect(page.body).toContain("<script");
  expect(page.headers["content-security-policy"]).toMatch(/default-src 'none'; script-src 'self';/);

  const call = await connect(url, `?token=${token}`, { origin: url.origin });
  expect((await call("query", "app.info")).data).toMatchObject({ isNative: false, isDemo: false });
  expect((await call("mutation", "app.showLog")).error.data.code).toBe("window-needs-app");

  ui.child.kill("SIGINT");
  if (process.platform !== "win32") expect(await ui.done).toMatchObject({ code: 0, stderr: "" });
});

test("gives nothing without the token, to another origin, or by another name", async () => {
  const { url, token } = await serve();
  const page = await request(url, `/?token=${token}`);
  const cookie = page.headers["set-cookie"][0].split(";")[0];
  const script = /src="\.(\/assets\/[^"]+)"/.exec(page.body)[1];
  expect((await request(url, script, { cookie })).status).toBe(200);

  const refused = [
    ["", {}],
    ["?token=", {}],
    [`?token=${"%C3%A9".repeat(token.length)}`, {}],
    [`?token=${token.slice(0, -1)}`, {}],
    [`?token=${token}`, { origin: "https://elsewhere.test" }],
    [`?token=${token}`, { origin: "http://127.0.0.1:1" }],
    [`?token=${token}`, { origin: "null" }],
    [`?token=${token}`, { host: `elsewhere.test:${url.port}` }],
  ];
  for (const [query, headers] of refused) {
    const statuses = await Promise.all(
      ["/", script].map(async (path) => (await request(url, path + query, headers)).status),
    );
    expect(statuses, JSON.stringify([query, headers])).toEqual([403, 403]);
    await expect(connect(url, query, headers)).rejects.toThrow("403");
  }
  // Every local port is sent the cookie, so it must open no more than the page's files.
  await expect(connect(url, `?token=${cookie.split("=")[1]}`, { cookie })).rejects.toThrow("403");
  for (const path of ["/../cli/isard.js", "/..%2fcli/isard.js", "/assets/..\\..\\cli\\isard.js", "//cli/isard.js"]) {
    expect((await request(url, path, { cookie })).status, path).toBe(404);
  }
});

test.skipIf(process.platform === "win32")("a browser's command line gets an address that works once", async () => {
  const folder = scratchFolder();
  const opener = join(folder, process.platform === "darwin" ? "open" : "xdg-open");
  writeFileSync(opener, `#!/bin/sh\necho "$1" > "$0.tmp" && mv "$0.tmp" "$0.address"\n`);
  chmodSync(opener, 0o755);
  const { url, token } = await serve([], { PATH: folder + delimiter + process.env.PATH });
  await expect.poll(() => existsSync(`${opener}.address`)).toBe(true);

  const { search } = new URL(readFileSync(`${opener}.address`, "utf8"));
  expect(search).not.toContain(token);
  expect((await request(url, `/${search}`)).headers.location).toBe(url.href);
  expect((await request(url, `/${search}`)).status).toBe(403);
});

test("the demo leaves the user's settings alone, and cleans up when it is left", async () => {
  const temporary = scratchFolder();
  const { computer, url, token } = await serve(["--no-open", "--demo"], { TMPDIR: temporary, TEMP: temporary });
  const call = await connect(url, `?token=${token}`);
  await call("mutation", "preferences.change", { theme: "dark" });
  expect(readdirSync(computer.configDir).sort()).toEqual(["demo", "logs"]);
  expect(readdirSync(temporary)).not.toEqual([]);

  await call("mutation", "app.setDemo", { demo: false });
  expect((await call("query", "app.info")).data.isDemo).toBe(false);
  expect((await call("query", "preferences.get")).data.theme).toBe("system");
  expect(readdirSync(temporary)).toEqual([]);
});
