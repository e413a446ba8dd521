import { copyFileSync, readdirSync, readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../e2e/support/environment";
import { scratchFolder } from "../e2e/support/scratch";
import { PUBLIC_KEY, SEED_TOKEN } from "../e2e/support/seeds";
import { sha512Crypt } from "../src/main/services/seeds/sha512-crypt";
import { startServer } from "./index";

const FIELDS = { kind: "oemdrv", hostname: "aula", username: "alumne", password: `l'aula "és" #1 $&` };

async function serve(options = {}) {
  const dataFolder = options.dataFolder ?? scratchFolder();
  const limits = { expiryHours: 1, maxSeeds: 10, requestsPerMinute: 100, trustProxy: false };
  const place = { host: "127.0.0.1", port: 0, dataFolder, token: SEED_TOKEN, log: () => {} };
  const server = await startServer({ ...limits, ...place, ...options });
  onTestFinished(server.close);
  const send = (body, headers) =>
    fetch(`${server.url}/api/seed`, {
      method: "POST",
      body,
      headers: { authorization: `Bearer ${SEED_TOKEN}`, ...headers },
    });
  const post = (fields, headers) => send(new URLSearchParams({ ...FIELDS, ...fields }), headers);
  const publish = async (fields) => (await post(fields)).json();
  return { ...server, dataFolder, send, post, publish, files: () => readdirSync(join(dataFolder, "seeds")) };
}

const download = async (url) => Buffer.from(await (await fetch(url)).arrayBuffer());

test.each(["oemdrv", "cidata"])("publishes a %s seed that holds the hash and not the password", async (kind) => {
  const server = await serve();
  const seed = await server.publish({ kind, ssh_key: PUBLIC_KEY });
  expect(seed.url).toBe(`${server.url}/seeds/${seed.filename}`);
  expect(seed.filename).toMatch(/^seed-[\da-f]{32}\.iso$/);
  expect(seed.cmd).toContain(`--seed-url ${seed.url}`);

  const image = await download(seed.url);
  expect(image.length).toBe(seed.size_bytes);
  const [hash, salt] = /\$6\$([\w./]{16})\$[\w./]+/.exec(image.toString("latin1"));
  expect(hash).toBe(sha512Crypt(FIELDS.password, salt));
  expect([kind.toUpperCase(), PUBLIC_KEY, FIELDS.password].map((text) => image.includes(text))).toEqual([
    true,
    true,
    false,
  ]);
  expect((await fetch(seed.url, { method: "HEAD" })).headers.get("content-length")).toBe(String(seed.size_bytes));
});

test("the same fields give one file and one address, in any encoding and after a restart", async () => {
  const server = await serve();
  const { filename, url } = await server.publish();
  const image = await download(url);
  const multipart = new FormData();
  for (const [name, value] of Object.entries(FIELDS)) multipart.set(name, value);
  const replies = [
    await server.send(multipart),
    await server.send(JSON.stringify({ ...FIELDS, locale: null }), { "content-type": "application/json" }),
    await (await serve({ dataFolder: server.dataFolder })).post({ keyboard: "us" }),
  ];
  for (const reply of replies) expect(await reply.json()).toMatchObject({ filename });
  expect(server.files()).toEqual([filename]);
  expect((await download(url)).equals(image)).toBe(true);
});

test("an address cannot be worked out from the fields", async () => {
  const [one, other] = [await serve(), await serve()];
  const seeds = [await one.publish(), await other.publish(), await one.publish({ password: "another one" })];
  expect(new Set(seeds.map((seed) => seed.filename)).size).toBe(3);
});

test("serves nothing but seeds", async () => {
  const { url } = await serve();
  for (const path of ["/seeds/", "/server.json", "/seeds/..%2fserver.json", `/seeds/seed-${"0".repeat(32)}.iso`]) {
    expect((await fetch(url + path)).status).toBe(404);
  }
  expect((await fetch(`${url}/api/seed`)).status).toBe(405);
});

test("refuses a wrong token, a bad field, an unreadable body and a large one, and stores nothing", async () => {
  const server = await serve();
  const replies = [
    await server.post({}, { authorization: "Bearer wrong" }),
    await server.post({}, { authorization: "" }),
    await server.post({ hostname: "aula\n%post" }),
    await server.post({ password: "short" }),
    await server.send("{", { "content-type": "application/json" }),
    await server.post({ ssh_key: "x".repeat(64_001) }),
  ];
  expect(replies.map((reply) => reply.status)).toEqual([401, 401, 400, 400, 400, 413]);
  expect((await replies[2].json()).error).toContain("host name");
  expect(server.files()).toEqual([]);
});

test("makes its own token when given none, and opens the first stored format", async () => {
  const dataFolder = scratchFolder();
  copyFileSync(join(ROOT, "e2e/fixtures/stored/server.v1.json"), join(dataFolder, "server.json"));
  for (const server of [await serve({ token: undefined }), await serve({ token: undefined, dataFolder })]) {
    const { token } = JSON.parse(readFileSync(server.tokenFile, "utf8"));
    expect((await server.post()).status).toBe(401);
    expect((await server.post({}, { authorization: `Bearer ${token}` })).status).toBe(200);
  }
  expect(readFileSync(join(dataFolder, "server.json"), "utf8")).toContain("sample-token");
});

test("a seed expires, which makes room for another", async () => {
  const server = await serve({ maxSeeds: 1 });
  const first = await server.publish();
  expect((await server.post({ hostname: "other" })).status).toBe(507);
  expect((await server.post()).status).toBe(200);

  const longAgo = new Date(Date.now() - 3_601_000);
  utimesSync(join(server.dataFolder, "seeds", first.filename), longAgo, longAgo);
  expect((await fetch(first.url)).status).toBe(404);
  const second = await server.publish({ hostname: "other" });
  expect(server.files()).toEqual([second.filename]);
});

test.each([
  [true, 200],
  [false, 429],
])("limits each client's rate (trusting the proxy: %s)", async (trustProxy, otherClient) => {
  const server = await serve({ requestsPerMinute: 2, trustProxy });
  const from = (chain) => server.post({}, { "x-forwarded-for": chain });
  await from("192.0.2.1");
  await from("192.0.2.1");
  const third = await from("192.0.2.99, 192.0.2.1");
  expect(third.status).toBe(429);
  expect(Number(third.headers.get("retry-after"))).toBeGreaterThan(0);
  expect((await from("192.0.2.2")).status).toBe(otherClient);
});

test("the web form publishes, and gives a mistake back as text without the secrets", async () => {
  const server = await serve({ publicUrl: "https://seeds.example.org" });
  const submit = async (fields) => {
    const body = new URLSearchParams({ ...FIELDS, password: "hunter2hunter2", token: SEED_TOKEN, ...fields });
    return (await fetch(server.url, { method: "POST", body })).text();
  };
  expect(await submit({ token: "wrong" })).toContain("token is missing or wrong");
  const refused = await submit({ hostname: '"><b>' });
  expect(refused).toContain('value="&quot;&gt;&lt;b&gt;"');
  expect(refused).not.toMatch(new RegExp(`hunter2|${SEED_TOKEN}`));
  expect(await submit()).toContain(`https://seeds.example.org/seeds/${server.files()[0]}`);
});
