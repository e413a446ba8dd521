import fc from "fast-check";
import { expect, test } from "vitest";
import { browserProxy, bypassesProxy, chooseProxies } from "./proxies";

const school = { host: "isard.school.example", port: 443 };
const chooseProxy = async (...args) => (await chooseProxies(...args))[0];

test.each([
  ["isard.school.example", "*", true],
  ["isard.school.example", "other, SCHOOL.example", true],
  ["isard.school.example", ".school.example", true],
  ["isard.school.example", "*.school.example:443", true],
  ["isard.school.example", "school.example:80", false],
  ["isard.highschool.example", "school.example", false],
  ["10.1.2.3", "10.0.0.0/8", true],
  ["10.1.2.3", "2.3, 10.0.0.0/99", false],
  ["2001:db8::1", "[2001:DB8:0::1]:443", true],
  ["2001:db8::1", "10.0.0.0/8 2001:db8::/32", true],
])("%s with NO_PROXY=%s", (host, list, exempt) => {
  expect(bypassesProxy({ host, port: 443 }, list)).toBe(exempt);
});

test("no list makes it throw", () => {
  const entry = fc.oneof(
    fc.string(),
    fc.tuple(fc.oneof(fc.ipV4(), fc.ipV6()), fc.integer({ min: -1, max: 200 })).map((parts) => parts.join("/")),
  );
  const survives = fc.property(
    fc.oneof(fc.ipV4(), fc.ipV6(), fc.domain()),
    entry,
    (host, list) => typeof bypassesProxy({ host, port: 443 }, list) === "boolean",
  );
  fc.assert(survives, { seed: 1, numRuns: 500 });
});

test("the environment comes before the system, and credentials are decoded", async () => {
  const system = async () => "SOCKS5 socks.example:1080; PROXY system.example:3128; DIRECT";
  expect(await chooseProxy(school, "https", {}, system)).toMatchObject({ host: "system.example", port: 3128 });
  expect(await chooseProxy(school, "https", {}, async () => "DIRECT")).toBeUndefined();
  expect(await chooseProxy(school, "https", { HTTP_PROXY: "plain.example:80" })).toBeUndefined();
  expect(await chooseProxy(school, "https", { HTTPS_PROXY: "a%40b:100%@[2001:db8::2]:8080" }, system)).toEqual({
    host: "2001:db8::2",
    port: 8080,
    secure: false,
    credentials: { username: "a@b", password: "100%" },
  });
});

test("this computer is never reached through a proxy on another", async () => {
  const demo = { host: "127.0.0.1", port: 8443 };
  expect(await chooseProxy(demo, "https", { HTTPS_PROXY: "proxy.example:3128" })).toBeUndefined();
  expect(await chooseProxy(demo, "https", { HTTPS_PROXY: "localhost:3128" })).toMatchObject({ port: 3128 });
});

test("a browser gets the proxy without its password", () => {
  const env = { HTTPS_PROXY: "http://a:b@proxy.example:3128", NO_PROXY: ".school.example,10.0.0.0/8" };
  expect(browserProxy(env)).toMatchObject({
    server: "http://proxy.example:3128",
    bypass: "school.example,.school.example,10.0.0.0/8",
  });
});

test.each([
  ["http://AULA\\anna:pw@proxy.example:3128", "AULA\\anna", "pw"],
  ["http://AULA%5Canna:a%23b@proxy.example:3128/", "AULA\\anna", "a#b"],
  ["http://anna:12#a/b?c:d@e@proxy.example:3128", "anna", "12#a/b?c:d@e"],
  ["anna@school.example:pw@proxy.example:3128", "anna@school.example", "pw"],
])("%s names the proxy, whatever its credentials hold", async (https_proxy, username, password) => {
  const proxy = { host: "proxy.example", port: 3128, secure: false, credentials: { username, password } };
  expect(await chooseProxies(school, "https", { https_proxy })).toEqual([proxy]);
});

test.each(["socks5://proxy.example:1080", "http://anna:pw@", "http://proxy.example:port"])(
  "%s is refused",
  async (https_proxy) => {
    await expect(chooseProxy(school, "https", { https_proxy })).rejects.toMatchObject({ code: "proxy-invalid" });
  },
);

test("the system is not asked when a variable decides", async () => {
  const system = () => expect.unreachable();
  expect(await chooseProxy(school, "https", { ALL_PROXY: "proxy.example:1" }, system)).toMatchObject({ port: 1 });
  expect(await chooseProxies(school, "https", { NO_PROXY: "*" }, system)).toEqual([undefined]);
});
