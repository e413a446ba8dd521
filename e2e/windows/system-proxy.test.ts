import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { createBaseServices } from "../../src/main/services/container/base";
import { currentEnvironment } from "../../src/main/system/environment";
import { readSystemProxy } from "../../src/main/system/network/system-proxy";
import { lacks, programPath } from "../support/programs";
import { scratchFolder } from "../support/scratch";

const KEY = "HKEY_CURRENT_USER\\Software\\Microsoft\\Windows\\CurrentVersion\\Internet Settings";
const SCHOOL = "https://isard.school.example:443/";
const PROXIED = "PROXY proxy.example:3128; DIRECT";
const FIXED = { ProxyEnable: "0x1", ProxyServer: "proxy.example:3128", ProxyOverride: "*.lan.example;10.*;<local>" };
const typeOf = (value) => (value.startsWith("0x") ? "REG_DWORD" : "REG_SZ");

/** A computer whose programs are the given shell scripts. `runs` lists those that were started. */
function computerWith(platform, scripts) {
  const folder = scratchFolder();
  const log = join(folder, "runs");
  writeFileSync(log, "");
  for (const [name, script] of Object.entries(scripts))
    writeFileSync(join(folder, name), `#!/bin/sh\necho ${name} >> '${log}'\n${script}\n`, { mode: 0o755 });
  const environment = { ...currentEnvironment({ PATH: folder, HOME: folder, ISARD_CONFIG_DIR: folder }), platform };
  return { environment, runs: () => readFileSync(log, "utf8").split("\n").filter(Boolean) };
}

function reg(values) {
  const lines = Object.entries(values).map(([name, value]) => `    ${name}    ${typeOf(value)}    ${value}`);
  return `printf '%s' '${["", KEY, ...lines, "", `${KEY}\\Connections`, ""].join("\r\n")}'`;
}

describe.skipIf(process.platform === "win32")("with stand-in programs", () => {
  test.for([
    [FIXED, SCHOOL, PROXIED],
    [FIXED, "https://isard.LAN.example:443/", "DIRECT"],
    [FIXED, "https://10.1.2.3:443/", "DIRECT"],
    [FIXED, "https://isard:443/", "DIRECT"],
    [{ ...FIXED, ProxyEnable: "0x0" }, SCHOOL, "DIRECT"],
    [{ ...FIXED, ProxyServer: "http=plain.example:80;https=http://proxy.example:3128" }, SCHOOL, PROXIED],
    [{ ...FIXED, ProxyServer: "socks=socks.example:1080" }, SCHOOL, "DIRECT"],
    [{ ...FIXED, ProxyServer: "proxy.example:port" }, SCHOOL, "DIRECT"],
    [{}, SCHOOL, "DIRECT"],
  ])("Windows with %j, for %s", async ([values, url, answer]) => {
    const { environment } = computerWith("win32", { "reg.exe": reg(values) });
    expect(await readSystemProxy(environment)(url)).toBe(answer);
  });

  test.for([
    ["win32", ["reg.exe"], { host: "proxy.example", port: 3128 }],
    ["linux", [], undefined],
  ])("the services on %s start %j, once", async ([platform, started, proxy]) => {
    const { environment, runs } = computerWith(platform, { "reg.exe": reg(FIXED), "powershell.exe": "", scutil: "" });
    const connector = createBaseServices({ environment, log() {} }).connect({ origin: "https://isard.school.example" });
    for (const port of [443, 2022])
      expect(await connector.proxyFor({ host: "isard.school.example", port })).toEqual(
        proxy && { ...proxy, secure: false },
      );
    expect(runs()).toEqual(started);
  });

  test.skipIf(lacks("pwsh")).for([
    ["there is a PAC script", reg({ AutoConfigURL: "http://127.0.0.1:1/proxy.pac" })],
    ["a policy forbids reg.exe", "exit 1"],
  ])("PowerShell is asked when %s", async ([, script]) => {
    // On Linux, .NET takes the system's proxy from this variable.
    const variables = "https_proxy=http://proxy.example:3128 POWERSHELL_TELEMETRY_OPTOUT=1 PATH=/usr/bin:/bin";
    const powershell = `${variables} exec '${programPath("pwsh")}' "$@"`;
    const { environment } = computerWith("win32", { "reg.exe": script, "powershell.exe": powershell });
    expect(await readSystemProxy(environment)(SCHOOL)).toBe(PROXIED);
  });

  test("macOS has a proxy for each scheme, and exceptions", async () => {
    const settings = `<dictionary> {
  ExceptionsList : <array> {
    0 : *.local
    1 : 169.254/16
  }
  ExcludeSimpleHostnames : 1
  HTTPEnable : 0
  HTTPSEnable : 1
  HTTPSPort : 3128
  HTTPSProxy : proxy.example
}`;
    const resolve = readSystemProxy(computerWith("darwin", { scutil: `echo '${settings}'` }).environment);
    expect(await resolve(SCHOOL)).toBe(PROXIED);
    for (const url of ["http://school.example/", "https://isard.local/", "https://169.254.7.7/", "https://isard/"])
      expect(await resolve(url), url).toBe("DIRECT");
  });
});

// This changes the user's proxy, so it runs only in the workflow's step that asks for it.
test.runIf(process.env.ISARD_TEST_REGISTRY)("the proxy is read from the real registry", async () => {
  const set = (name, value) => execFileSync("reg", ["add", KEY, "/f", "/v", name, "/t", typeOf(value), "/d", value]);
  onTestFinished(() => void set("ProxyEnable", "0x0"));
  for (const [name, value] of Object.entries(FIXED)) set(name, value);
  const resolve = readSystemProxy(currentEnvironment());
  expect([await resolve(SCHOOL), await resolve("https://10.1.2.3:443/")]).toEqual([PROXIED, "DIRECT"]);
});
