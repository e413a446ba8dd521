import { X509Certificate } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { KEYS, newComputer } from "../support/cli";
import { lacks, lacksTerminal } from "../support/programs";
import { startTinyproxy } from "../support/proxy";
import { LATE_EVENTS } from "../support/simulator";
import { simulatorForTest } from "../support/simulator-for-test";

const failure = (code, words) => ({
  code,
  stderr: expect.stringMatching(new RegExp(`^error: .*${words}.*\n.+\n$`, "m")),
});
const untrusting = (sim) => ({ ...sim.env, NODE_EXTRA_CA_CERTS: undefined });

describe.skipIf(lacks("tinyproxy", "ssh"))("through tinyproxy", () => {
  async function proxyForTest(settings) {
    const proxy = await startTinyproxy(settings);
    onTestFinished(proxy.stop);
    return proxy;
  }

  test("the main job runs: SAML, start with its events, and SSH by both clients", async () => {
    const sim = await simulatorForTest({ separateSshPort: true, delays: LATE_EVENTS });
    const proxy = await proxyForTest(["BasicAuth pupil se-cret"]);
    // With this, the programs can open no connection but the one to the proxy.
    const ONLY_PORT = proxy.address.split(":")[1];
    const guard = `--require ${JSON.stringify(join(__dirname, "../support/one-port-only.cjs"))}`;
    const computer = newComputer({ ...sim.samlEnv, HTTPS_PROXY: `http://pupil:se%2Dcret@${proxy.address}`, ONLY_PORT });
    computer.env.NODE_OPTIONS += ` ${guard}`;
    const bastion = `127.0.0.1:${sim.sshPort}`;
    const toBastion = () => proxy.tunnels().filter((target) => target === bastion).length;

    await computer.ok(["login"]);
    const watch = computer.start(["list", "--watch", "--debug"]);
    await watch.waitFor("Stopped");
    await computer.ok(["start", "desktop-001", "--wait"]);
    await watch.waitFor("Started");
    expect(watch.stderr(), "the events fell back to polling").not.toContain("events:");
    watch.child.kill();

    expect((await computer.ok(["exec", "desktop-001", "--", "echo", "embedded"])).stdout).toBe("embedded\n");
    await expect.poll(toBastion).toBeGreaterThan(0);
    const before = toBastion();
    const { stdout, stderr } = await computer.ok(["ssh", "desktop-001", "--debug"], {
      input: "echo openssh\nexit 0\n",
    });
    expect(stdout).toContain("openssh");
    expect(stderr).not.toMatch(/se(-|%2D)cret/);
    await expect.poll(toBastion).toBeGreaterThan(before);
    expect(proxy.tunnels()).toContain(new URL(sim.entra.origin).host);

    expect((await computer.run(["list"], { env: { NO_PROXY: "127.0.0.1" } })).stderr).toContain("ENOTPROXIED");
  });

  test("each refusal has its own message, and NO_PROXY goes round", async () => {
    const sim = await simulatorForTest();
    const [guarded, narrow] = await Promise.all([proxyForTest(["BasicAuth a b"]), proxyForTest(["ConnectPort 443"])]);
    const computer = newComputer(sim.env);
    const login = (HTTPS_PROXY, more) => computer.run(["login"], { env: { HTTPS_PROXY, ...more } });
    expect(await login(guarded.address)).toMatchObject(failure(1, "wants a valid user name"));
    expect(await login(`http://a:wrong@${guarded.address}`)).toMatchObject(failure(1, "wants a valid user name"));
    expect(await login(narrow.address)).toMatchObject(failure(1, "does not allow connections"));
    expect(await login("127.0.0.1:1")).toMatchObject(failure(1, "Cannot reach the proxy"));
    expect(await login("socks5://127.0.0.1:1")).toMatchObject(failure(1, "HTTPS_PROXY does not hold"));
    expect((await login(narrow.address, { no_proxy: "school.example, 127.0.0.0/8" })).code).toBe(0);
  });
});

test("an unknown CA is refused before anything is sent; a DER file or the system's bundle makes it known", async () => {
  const sim = await simulatorForTest();
  const computer = newComputer(untrusting(sim));
  expect(await computer.run(["login"])).toMatchObject(failure(1, "not trusted"));
  expect(sim.requests).toEqual([]);

  await computer.ok(["login"], { env: { SSL_CERT_FILE: sim.caFile } });
  writeFileSync(join(computer.home, "ca.cer"), new X509Certificate(sim.caPem).raw);
  writeFileSync(join(computer.home, "notes.txt"), "no certificate");
  expect(await computer.run(["login", "--ca-file", "notes.txt"])).toMatchObject(failure(1, "holds no certificate"));
  await computer.ok(["login", "--ca-file", "~/ca.cer"]);
  await computer.ok(["list"]);
});

test.each(["expired", "wrong-name"])(
  "a certificate that is %s is refused though its CA is trusted",
  async (certificate) => {
    const sim = await simulatorForTest({ certificate });
    const login = await newComputer(untrusting(sim)).run(["login", "--ca-file", sim.caFile]);
    expect(login).toMatchObject(failure(1, "out of date or made for another name"));
    expect(sim.requests).toEqual([]);
  },
);

test.skipIf(lacksTerminal())(
  "a self-signed server is trusted by a confirmed fingerprint, until it changes",
  async () => {
    const sim = await simulatorForTest({ certificate: "self-signed" });
    const computer = newComputer(untrusting(sim));
    for (const [answer, code] of [
      ["", 1],
      ["y", 0],
    ]) {
      expect(sim.requests).toEqual([]);
      const login = computer.terminal(["login"]);
      await login.waitFor("Trust this certificate?");
      expect(login.screen()).toContain(sim.certificate.fingerprint);
      login.type(answer + KEYS.enter);
      expect((await login.done).code).toBe(code);
    }
    await computer.ok(["list"]);

    await sim.replaceCertificate("self-signed");
    sim.requests.length = 0;
    expect(await computer.run(["list"])).toMatchObject(failure(1, "not the one you confirmed"));
    expect(sim.requests).toEqual([]);
    await computer.ok(["login", "--fingerprint", sim.certificate.fingerprint.replaceAll(":", "").toLowerCase()]);
  },
);

test("a closed port, a captive portal, a 502 and a silent server each get one message", async () => {
  const sim = await simulatorForTest();
  const computer = newComputer(sim.env);
  expect(await computer.run(["login", "--url", "127.0.0.1:1"])).toMatchObject(failure(1, "Cannot reach"));
  sim.faults.captivePortal({ times: 2 });
  expect(await computer.run(["login"])).toMatchObject(failure(1, "web page"));
  const broken = sim.faults.errorPage(502);
  expect(await computer.run(["login"])).toMatchObject(failure(1, "502"));
  broken.lift();
  sim.faults.neverEnd();
  const silent = computer.start(["list"]);
  await expect.poll(() => sim.requests.at(-1).status).toBeUndefined();
  silent.child.kill("SIGINT");
  expect(await silent.done).toMatchObject({ code: 130, signal: null });
  expect(sim.auth.counts.passwords).toBe(0);
});
