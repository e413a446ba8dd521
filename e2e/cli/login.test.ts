import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { expectFailure } from "../support/account-with";
import { KEYS, newComputer } from "../support/cli";
import { lacksTerminal } from "../support/programs";
import { GENERATIONS } from "../support/simulator";
import { simulatorForTest } from "../support/simulator-for-test";

const as = (username) => ({ ISARD_USERNAME: username, ISARD_PASSWORD: `demo-${username}` });

function storedFiles({ configDir }) {
  const paths = readdirSync(configDir, { recursive: true }).map((name) => join(configDir, name));
  return paths.filter((path) => statSync(path).isFile());
}

const storedText = (computer) =>
  storedFiles(computer)
    .map((path) => readFileSync(path, "utf8"))
    .join("\n");

describe.each(GENERATIONS)("%s", (api) => {
  test("login keeps the server, its CA and a private session; logout revokes even an expired one", async () => {
    const sim = await simulatorForTest({ api });
    const computer = newComputer();
    const typed = `${sim.url.replace("https://", "")}/login/default`;
    const first = await computer.ok(["login", "--url", typed, "--ca-file", sim.caFile], { env: as("teacher") });
    expect(first.stderr).toMatch(/signs its web page out[\s\S]*as Marta Puig/);
    expect(await computer.json(["whoami"])).toMatchObject({ username: "teacher", role: "advanced", url: sim.url, api });
    expect(storedText(computer)).not.toContain("demo-teacher");
    if (process.platform !== "win32")
      for (const path of storedFiles(computer)) expect(statSync(path).mode & 0o77).toBe(0);

    const second = await computer.ok(["login"], { env: as("teacher") });
    expect(second.stderr).not.toContain("web page");

    sim.clock.advance(600);
    expect(await computer.json(["logout"])).toMatchObject({ atServer: "revoked" });
    expect(sim.auth.isSignedIn("teacher")).toBe(false);
    expect(storedText(computer)).not.toMatch(/eyJ|teacher|Marta/);
    expect(await computer.run(["whoami"])).toMatchObject({ code: 4, stderr: expect.stringContaining("not signed in") });
  });

  test("an API key outlasts a login elsewhere, and is refused to a student", async () => {
    const sim = await simulatorForTest({ api });
    const computer = newComputer(sim.serverEnv);
    expect((await computer.run(["login", "--api-key"], { env: as("teacher") })).code).toBe(2);
    expect(sim.auth.counts.passwords).toBe(0);

    const { stderr } = await computer.ok(["login", "--api-key", "--yes"], { env: as("teacher") });
    expect(stderr).toContain("one key per user");
    sim.auth.signIn("teacher");
    expect(await computer.json(["whoami"])).toMatchObject({ credential: "api-key" });
    expect(sim.auth.isSignedIn("teacher")).toBe(true);

    if (api === "v3") {
      sim.auth.apiKey("teacher");
      expect(await computer.run(["whoami"])).toMatchObject({ code: 4, stderr: expect.stringContaining("replaced") });
      await computer.ok(["login", "--api-key", "--yes"], { env: as("teacher") });
      sim.auth.sessions.dropApiKey(sim.world.teacher.id);
      expect(await computer.run(["whoami"])).toMatchObject({ code: 4, stderr: expect.stringContaining("isard login") });
    }

    sim.world.addUser({ username: "aina" });
    const student = await computer.run(["login", "--api-key", "--yes"], { env: as("aina") });
    expect(student).toMatchObject({ code: 1, stderr: expect.stringContaining("Only teachers") });
    expect(await computer.json(["whoami"])).toMatchObject({ username: "aina", credential: "session" });
  });

  test("ISARD_TOKEN needs no login, is never stored, and is not healed with a password", async () => {
    const sim = await simulatorForTest({ api });
    const ISARD_TOKEN = sim.auth.apiKey("teacher", 5);
    const computer = newComputer({ ...sim.env, ISARD_TOKEN });
    expect(await computer.json(["whoami"])).toMatchObject({ username: "teacher", credential: "environment" });
    expect(storedText(computer)).not.toContain(ISARD_TOKEN);
    sim.clock.advance(600);
    expect(await computer.run(["whoami"])).toMatchObject({ code: 4, stderr: expect.stringContaining("API key") });
    expect(sim.auth.counts.passwords).toBe(0);
  });

  test.skipIf(lacksTerminal())("on a terminal: credentials, a registration code and the terms of use", async () => {
    const sim = await simulatorForTest({ api });
    sim.auth.providers.set("default", ["form"]);
    sim.auth.directory.set("nova", "se#cret é");
    sim.world.addGroup({ name: "1B", codes: { user: "abc123" } });
    const computer = newComputer(sim.serverEnv);
    const login = computer.terminal(["login"]);
    const answers = [
      ["User name", "nova"],
      ["Password of nova", "se#cret é"],
      ["not registered", "nope"],
      ["does not know that code", "abc123"],
    ];
    for (const [question, answer] of answers) {
      await login.waitFor(question);
      login.type(answer + KEYS.enter);
    }
    expect((await login.done).code, login.screen()).toBe(0);
    expect(login.screen()).not.toContain("se#cret");
    expect(await computer.json(["whoami"])).toMatchObject({ username: "nova", group: { name: "1B" } });

    sim.auth.require("teacher", "disclaimer");
    expect(await computer.run(["login"], { env: as("teacher") })).toMatchObject({ code: 4 });
    const terms = computer.terminal(["login"], { env: as("teacher") });
    await terms.waitFor("accept the terms");
    expect(terms.screen()).toContain("These desktops are for schoolwork.");
    terms.type(`y${KEYS.enter}`);
    expect((await terms.done).code, terms.screen()).toBe(0);
    expect(sim.auth.isSignedIn("teacher")).toBe(true);
  });
});

test("a wrong password is sent once, and leaves the stored session alone", async () => {
  const sim = await simulatorForTest();
  const computer = newComputer(sim.env);
  await computer.ok(["login"]);
  const { code, stderr } = await computer.run(["login", "--debug"], { env: { ISARD_PASSWORD: "not-this-one" } });
  expect({ code, passwords: sim.auth.counts.passwords }).toEqual({ code: 4, passwords: 2 });
  expect(stderr).toContain("did not accept the user name or password");
  expect(stderr).not.toContain("not-this-one");
  await computer.ok(["whoami"], { env: { ISARD_PASSWORD: "" } });
});

test("a password whose reply is lost is not sent again", async () => {
  const sim = await simulatorForTest();
  sim.faults.reset({ path: "/authentication/login" });
  expectFailure(await newComputer(sim.env).run(["login"]), 1, /broke before its reply was complete/);
  expect(sim.auth.counts.passwords).toBe(1);
});

test(".env supplies a whole password, and never a server", async () => {
  const [sim, other] = await Promise.all([simulatorForTest(), simulatorForTest()]);
  sim.world.addUser({ username: "pau", password: "abc#123$HOME" });
  const computer = newComputer();
  await computer.ok(["profile", "add", "school", sim.url, "--ca-file", sim.caFile]);
  const lines = [
    `ISARD_URL=${other.url}`,
    `NODE_EXTRA_CA_CERTS=${other.caFile}`,
    "ISARD_USERNAME=pau",
    "ISARD_PASSWORD=abc#123$HOME",
  ];
  writeFileSync(join(computer.home, ".env"), Buffer.from(`\uFEFF${lines.join("\r\n")}`, "utf16le"));
  expect(await computer.json(["whoami"])).toMatchObject({ username: "pau" });
  expect(other.requests).toEqual([]);
});

test("a category is found by its name or, when hidden, by its address", async () => {
  const sim = await simulatorForTest();
  const listed = sim.world.addCategory({ name: "Institut Ègara" });
  const hidden = sim.world.addCategory({ name: "Hidden", urlName: "secret", shownAtLogin: false });
  sim.world.addUser({ username: "laia", categoryId: listed.id });
  sim.world.addUser({ username: "biel", categoryId: hidden.id });
  const computer = newComputer(sim.serverEnv);
  const byName = await computer.json(["login", "--category", "institut ègara"], { env: as("laia") });
  expect(byName.user.categoryId).toBe(listed.id);
  const byAddress = await computer.json(["login", "--url", `${sim.url}/login/secret`], { env: as("biel") });
  expect(byAddress.user.categoryId).toBe(hidden.id);
  await computer.ok(["login"], { env: as("biel") });

  const unknown = await computer.run(["login", "--category", "nowhere"], { env: as("biel") });
  expect(unknown).toMatchObject({ code: 1, stderr: expect.stringContaining("Institut Ègara") });
  expect(sim.auth.counts.passwords).toBe(3);
});

test.each([
  ["verify-email", /verify your e-mail.*\n.*\/verify-email/],
  ["reset-password", /reset your password.*\n.*\/reset-password/],
  ["migration", /migrate your account.*\n.*\/export-user/],
])("the step %s is named with its page, and its token is not kept", async (step, words) => {
  const sim = await simulatorForTest();
  sim.auth.require("teacher", step);
  const computer = newComputer(sim.env);
  expect(await computer.run(["login"])).toMatchObject({ code: 4, stderr: expect.stringMatching(words) });
  expect(readdirSync(computer.configDir)).toEqual([]);
});

test("--token-stdin takes a copied cookie, and refuses a dead or a cut one", async () => {
  const sim = await simulatorForTest();
  const computer = newComputer(sim.serverEnv);
  const dead = sim.auth.signIn("teacher");
  const live = sim.auth.signIn("teacher");
  for (const input of [dead, live.slice(0, 50), ""]) {
    const { code, stderr } = await computer.run(["login", "--token-stdin"], { input });
    expect(code, stderr).toBe(4);
    expect(stderr).not.toContain("eyJ");
  }
  await computer.ok(["login", "--token-stdin"], { input: `isardvdi_session="${live}"\r\n` });
  expect(await computer.json(["whoami"])).toMatchObject({ username: "teacher" });
});

test("logout forgets the user though the server is down, and spares the reference CLI's files", async () => {
  const sim = await simulatorForTest();
  const computer = newComputer(sim.serverEnv);
  mkdirSync(computer.configDir, { recursive: true });
  writeFileSync(join(computer.configDir, "session.json"), "theirs");
  await computer.ok(["login"], { env: as("teacher") });
  sim.faults.errorPage(500);
  const { stdout, stderr } = await computer.ok(["logout", "--json"]);
  expect(JSON.parse(stdout).atServer).toBe("failed");
  expect(stderr).toContain("could not be told");
  expect(storedText(computer)).not.toContain("eyJ");
  expect(readFileSync(join(computer.configDir, "session.json"), "utf8")).toBe("theirs");
});

test.skipIf(lacksTerminal())(
  "logout offers to withdraw this computer's SSH key, and leaves no trace of the desktops",
  async () => {
    const sim = await simulatorForTest();
    const computer = newComputer(sim.env);
    const { id } = sim.world.desktop("desktop-001");
    await computer.ok(["exec", "desktop-001", "--", "true"]);
    await computer.ok(["ssh-config", "--install"]);
    expect(JSON.stringify(sim.world.target(id))).toContain("ssh-ed25519");
    expect(storedText(computer)).toContain(id);

    const logout = computer.terminal(["logout"]);
    await logout.waitFor("withdraw this computer's SSH key");
    logout.type(`y${KEYS.enter}`);
    expect((await logout.done).code, logout.screen()).toBe(0);
    expect(JSON.stringify(sim.world.target(id))).not.toContain("ssh-ed25519");
    expect(storedText(computer)).not.toMatch(new RegExp(`${id}|desktop-001`));
  },
);

test("without a terminal, logout says that the SSH key stays, unless that was asked for", async () => {
  const computer = newComputer((await simulatorForTest()).env);
  const advice = async (...flags) => {
    await computer.ok(["exec", "desktop-001", "--", "true"]);
    return (await computer.ok(["logout", ...flags])).stderr.includes("--withdraw-key");
  };
  expect([await advice(), await advice("--keep-key")]).toEqual([true, false]);
});

test("profiles keep servers apart, and nothing switches silently", async () => {
  const [a, b] = await Promise.all([simulatorForTest({ api: "v3" }), simulatorForTest({ api: "v4" })]);
  const computer = newComputer();
  await computer.ok(["profile", "add", "Alpha", a.url, "--ca-file", a.caFile]);
  await computer.ok(["profile", "add", "beta", b.url, "--ca-file", b.caFile]);
  await computer.ok(["login"], { env: as("teacher") });
  await computer.ok(["login", "--profile", "beta"], { env: as("teacher") });
  expect(await computer.json(["profile", "list"])).toMatchObject([
    { name: "alpha", url: a.url, current: true, state: "signed-in" },
    { name: "beta", url: b.url, current: false, state: "signed-in" },
  ]);
  expect((await computer.json(["whoami"], { env: { ISARD_PROFILE: "beta" } })).api).toBe("v4");

  const keyForA = { ISARD_URL: a.url, ISARD_TOKEN: a.auth.apiKey("teacher") };
  await computer.ok(["whoami", "--profile", "beta"], { env: keyForA });
  expect(b.hostsThatSaw(keyForA.ISARD_TOKEN)).toEqual([]);

  expect((await computer.ok(["login", "--url", b.url], { env: as("teacher") })).stderr).toContain('now "beta"');
  await computer.ok(["profile", "use", "alpha"]);
  expect((await computer.run(["whoami", "--profile", "gamma"])).code).toBe(2);
  expect((await computer.run(["profile", "add", "../up", a.url])).code).toBe(2);

  const unasked = await computer.run(["profile", "remove", "alpha"]);
  expect(unasked).toMatchObject({ code: 2, stderr: expect.stringContaining(new URL(a.url).host) });
  await computer.ok(["profile", "remove", "alpha", "--yes"]);
  expect(a.auth.isSignedIn("teacher")).toBe(false);
  expect(await computer.json(["profile"])).toMatchObject([{ name: "beta", current: false }]);
});
