import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test } from "vitest";
import { KEYS, newComputer } from "../support/cli";
import { lacks, lacksTerminal } from "../support/programs";
import { filesOf, fileWith, PUBLIC_KEY, SEED_TOKEN, serveSeeds } from "../support/seeds";

const USER_DATA = "#cloud-config\nfinal_message: l'aula és a punt\n";
const PUBLISH = ["seed", "publish", "--kind", "oemdrv", "--hostname", "aula", "--username", "alumne"];
const PASSWORD = ` l'aula "és" #1 $& `;
const textAt = async (url) => (await fetch(url.trim())).text();

describe("seed cidata and oemdrv", () => {
  test.skipIf(lacks("xorriso"))("a file gives the same working seed however it was saved", async () => {
    const computer = newComputer();
    const windows = USER_DATA.replaceAll("\n", "\r\n");
    const savings = [
      USER_DATA,
      `\uFEFF${windows}`,
      Buffer.from(`\uFEFF${windows}`, "utf16le"),
      Buffer.from(`\r\n${windows}`, "latin1"),
      gzipSync(windows),
    ];
    const images = await Promise.all(
      savings.map(async (saved, index) => {
        const args = ["seed", "cidata", "--user-data", fileWith(saved), "-o", `new folder/${index}.iso`];
        return readFileSync((await computer.json(args)).path);
      }),
    );
    expect(filesOf(images[0])).toEqual({ "user-data": Buffer.from(USER_DATA).toString("latin1"), "meta-data": "" });
    expect(images.map((image) => image.equals(images[0]))).toEqual(savings.map(() => true));

    const kickstart = fileWith(Buffer.from("\uFEFFtext\r\npoweroff\r\n", "utf16le"));
    const seed = await computer.json(["seed", "oemdrv", "--kickstart", kickstart, "--output", "ks.iso"]);
    expect(filesOf(readFileSync(seed.path))).toEqual({ "ks.cfg": "text\npoweroff\n" });
  });

  test("a file that would not power the guest off is written, with a warning that gives the line", async () => {
    const computer = newComputer();
    const warning = async (...args) => (await computer.ok(["seed", ...args, "-o", "seed.iso"])).stderr;
    expect(await warning("oemdrv", "--kickstart", fileWith("text\r\nreboot\r\n"))).toContain("`poweroff`");
    const autoinstall = fileWith("#cloud-config\nautoinstall:\n  version: 1\n");
    expect(await warning("cidata", "--user-data", autoinstall)).toContain("`shutdown: poweroff`");
  });

  test("what cloud-init would ignore is refused with its line, unless --no-check is given", async () => {
    const computer = newComputer();
    const args = ["seed", "cidata", "--user-data", fileWith("#cloud-config\na: 1\nb: c: d\n"), "-o", "seed.iso"];
    expect(await computer.run(args)).toMatchObject({ code: 1, stderr: expect.stringContaining("line 3") });
    expect(existsSync(join(computer.home, "seed.iso"))).toBe(false);
    await computer.ok([...args, "--no-check"]);
  });

  test("wrong files get a plain message, and an input is never overwritten", async () => {
    const computer = newComputer();
    const input = fileWith(USER_DATA);
    const cases = [
      [["cidata", "--user-data", input, "-o", input], "one of the inputs"],
      [["cidata", "--user-data", input, "-o", "."], "is a folder"],
      [["cidata", "--user-data", "absent", "-o", "x.iso"], "no file at"],
      [["cidata", "--user-data", input, "--meta-data", fileWith("- a\n"), "-o", "x.iso"], "keys and values"],
      [["cidata", "--user-data", fileWith("PK\x03\x04\0\0\0"), "-o", "x.iso"], "not a text file"],
      [["cidata", "--user-data", fileWith(gzipSync(Buffer.alloc(16_000_001))), "-o", "x.iso"], "larger than 16 MB"],
      [["oemdrv", "--kickstart", input, "-o", "x.iso"], "not a kickstart"],
    ];
    for (const [args, message] of cases) expect((await computer.run(["seed", ...args])).stderr).toContain(message);
    expect(readFileSync(input, "utf8")).toBe(USER_DATA);
  });
});

describe("seed publish", () => {
  test("prints only the address, names the host that gets the password, and takes the usual key", async () => {
    const { url, env } = await serveSeeds();
    const computer = newComputer(env);
    mkdirSync(join(computer.home, ".ssh"));
    writeFileSync(join(computer.home, ".ssh/id_ed25519.pub"), `\uFEFF${PUBLIC_KEY} anna@casa\r\n`, "utf16le");

    const first = await computer.ok([...PUBLISH, "--password-stdin", "--debug"], { input: `${PASSWORD}\n` });
    expect(first.stdout).toMatch(/^http:\S+\/seeds\/seed-[\da-f]{32}\.iso\n$/);
    expect(first.stderr).toContain(`The password goes to ${new URL(url).host}`);
    expect(first.stderr).not.toMatch(new RegExp(`l'aula|${SEED_TOKEN}`));
    expect(await textAt(first.stdout)).toContain(`"${PUBLIC_KEY} anna@casa"`);
    expect((await computer.json([...PUBLISH, "--password", PASSWORD])).url).toBe(first.stdout.trim());
  });

  test.skipIf(lacksTerminal())("asks until the password is typed the same twice, and never shows it", async () => {
    const terminal = newComputer((await serveSeeds()).env).terminal(PUBLISH);
    const answers = [
      [/Password for/, "hunter2-one"],
      [/again/, "hunter2-two"],
      [/differ.*Password for/s, "hunter2-one"],
      [/differ.*again/s, "hunter2-one"],
    ];
    for (const [question, answer] of answers) {
      await terminal.waitFor(question);
      terminal.type(answer + KEYS.enter);
    }
    expect((await terminal.done).code).toBe(0);
    expect(terminal.screen()).toContain("/seeds/seed-");
    expect(terminal.screen()).not.toContain("hunter2");
  });

  test("says what is wrong with the token or the server, and sends no private key or unprotected password", async () => {
    const bodies = [];
    const portal = createServer((request, response) => {
      request.on("data", (chunk) => bodies.push(String(chunk))).on("end", () => response.end("<html>Welcome"));
    });
    await new Promise((resolve) => portal.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => void portal.close());
    const portalUrl = `http://127.0.0.1:${portal.address().port}`;
    const computer = newComputer((await serveSeeds()).env);
    const failure = async (...flags) => (await computer.run([...PUBLISH, "--json", ...flags])).stderr;

    const password = ["--password", PASSWORD];
    const privateKey = fileWith("-----BEGIN OPENSSH PRIVATE KEY-----\n");
    expect(await failure(...password, "--token", "wrong")).toContain("seed-token-refused");
    expect(await failure(...password, "--server", "http://seeds.invalid")).toContain("seed-server-invalid");
    expect(await failure("--server", portalUrl)).toContain("seed-password-needed");
    expect(await failure(...password, "--server", portalUrl, "--ssh-key-file", privateKey)).toContain(
      "seed-key-private",
    );
    expect(bodies).toEqual([]);
    expect(await failure(...password, "--server", portalUrl)).toContain("seed-server-unexpected");
  });
});

test("serve ends cleanly on a signal, and says when its port is taken", async () => {
  const { url, running } = await serveSeeds();
  const second = await newComputer().run(["serve", "--port", new URL(url).port]);
  expect(second).toMatchObject({ code: 1, stderr: expect.stringContaining("EADDRINUSE") });
  running.child.kill("SIGTERM");
  expect((await running.done).code).toBe(0);
});
