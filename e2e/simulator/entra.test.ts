import { chromium } from "@playwright/test";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { MFA_CODE } from "../../simulator/entra/types";
import { lacks, programPath } from "../support/programs";
import { lacksSimpleSamlPhp, startSimpleSamlPhp } from "../support/simplesamlphp";
import { call } from "../support/simulator";
import { simulatorForTest } from "../support/simulator-for-test";

const START = "/authentication/saml/default/login?provider=saml&category_id=default";
const claimsOf = (token) => JSON.parse(Buffer.from(token.split(".")[1], "base64url").toString());

/** Follows redirects and keeps cookies by host, with no browser. */
function visitor(sim) {
  const jars = {};
  async function visit(address, fields) {
    const url = new URL(address, sim.url);
    jars[url.hostname] ??= new Map();
    const jar = jars[url.hostname];
    const headers = { cookie: [...jar.values()].join("; ") };
    const body = fields && new URLSearchParams(fields).toString();
    const reply = await call(sim, url, { method: fields ? "POST" : "GET", headers, body });
    for (const line of reply.headers["set-cookie"] ?? []) jar.set(line.split("=")[0], line.split(";")[0]);
    if (reply.status === 302) return visit(new URL(reply.headers.location, url));
    const config = JSON.parse(/\$Config=(.*);window/.exec(reply.text)?.[1] ?? "{}");
    const answer = (more) =>
      visit(new URL(config.urlPost, url), { ctx: config.sCtx, flowToken: config.sFT, canary: config.canary, ...more });
    const inputs = [...reply.text.matchAll(/name="(\w+)" value="([^"]*)"/g)].map(([, name, value]) => [name, value]);
    const submit = () => visit(/action="([^"]+)"/.exec(reply.text)[1], inputs);
    return { url, text: reply.text, config, answer, submit };
  }
  const signIn = async ({ username, password } = sim.account.saml) =>
    (await visit(START)).answer({ login: username, passwd: password });
  return { visit, signIn, jar: () => jars["127.0.0.1"] };
}

describe("without a browser", () => {
  test("the pages lead to a token, and the SAML cookie gives another with no password", async () => {
    const sim = await simulatorForTest({ api: "v3" });
    const { signIn, visit } = visitor(sim);
    const kmsi = await signIn();
    expect(kmsi.config.pgid).toBe("KmsiInterrupt");
    const end = await (await kmsi.answer({ LoginOptions: 1 })).submit();
    expect(claimsOf(end.text).data.user_id).toBe(sim.world.teacher.id);
    expect(claimsOf((await visit(START)).text).session_id).not.toBe(claimsOf(end.text).session_id);
    expect(sim.entra.passwordAttempts).toHaveLength(1);
    expect(sim.hostsThatSaw(sim.account.saml.password)).toEqual([new URL(sim.entra.origin).host]);
  });

  test.each([
    ["locked", "ConvergedSignIn", "50053"],
    ["disabled", "ConvergedSignIn", "50057"],
    ["password-expired", "ConvergedChangePassword", "50055"],
    ["mfa", "ConvergedTFA", undefined],
    ["mfa-enrolment", "ConvergedProofUpRedirect", "50072"],
    ["consent", "ConvergedConsent", "65001"],
    ["conditional-access", "ConvergedError", "53003"],
    ["not-assigned", "ConvergedError", "50105"],
  ])("%s ends at %s", async (obstacle, pgid, code) => {
    const sim = await simulatorForTest();
    sim.entra.configure({ obstacle });
    const { config } = await visitor(sim).signIn();
    expect([config.pgid, config.sErrorCode]).toEqual([pgid, code]);
  });

  test("a wrong password, an unknown account and a used page each have their code", async () => {
    const sim = await simulatorForTest();
    const wrong = await visitor(sim).signIn({ ...sim.account.saml, password: "wrong" });
    expect(wrong.config.sErrorCode).toBe("50126");
    expect((await wrong.answer({ login: "nobody@school.example", passwd: "x" })).config.sErrorCode).toBe("50034");
    expect((await wrong.answer({ login: "nobody@school.example", passwd: "x" })).config.sErrorCode).toBe("50089");
    expect(sim.entra.passwordAttempts.map(({ correct }) => correct)).toEqual([false, false, false]);
  });

  test("MFA enrolment can be skipped by its link", async () => {
    const sim = await simulatorForTest();
    sim.entra.configure({ obstacle: "mfa-enrolment-skippable" });
    const { signIn, visit } = visitor(sim);
    expect((await visit((await signIn()).config.urlSkipMfaRegistration)).config.pgid).toBe("KmsiInterrupt");
  });

  test("a response with a changed name is refused", async () => {
    const sim = await simulatorForTest();
    sim.entra.configure({ kmsi: false });
    const { signIn, visit } = visitor(sim);
    const { text } = await signIn();
    const field = (name) => new RegExp(`name="${name}" value="([^"]*)"`).exec(text)[1];
    const SAMLResponse = btoa(atob(field("SAMLResponse")).replace("<NameID>teacher", "<NameID>other"));
    const { url } = await visit(sim.auth.saml.acsUrl, { SAMLResponse, RelayState: field("RelayState") });
    expect(url.search).toBe("?error=unknown");
  });

  test("an account in two categories has to choose, and then to register", async () => {
    const sim = await simulatorForTest();
    sim.world.addCategory({ id: "north", name: "North" });
    const account = { username: "eva@school.example", password: "p", categories: ["default", "north"] };
    sim.entra.accounts.push(account);
    sim.entra.configure({ kmsi: false });
    sim.auth.saml.perCategory = true;
    const { signIn, jar } = visitor(sim);
    await (await signIn(account)).submit();
    const token = jar().get("authorization").split("=")[1];
    expect(claimsOf(token).categories.map(({ id }) => id)).toEqual(account.categories);
    const { text } = await call(sim, "/authentication/login?provider=form&category_id=north", {
      method: "POST",
      token,
    });
    expect(claimsOf(text)).toMatchObject({ type: "register", category_id: "north", provider: "saml" });
  });
});

describe.skipIf(lacks("chromium"))("in Chromium", () => {
  let browser;
  beforeAll(async () => {
    const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1"];
    browser = await chromium.launch({ executablePath: programPath("chromium"), args });
  });
  afterAll(() => browser.close());

  async function open(settings) {
    const sim = await simulatorForTest();
    sim.entra.configure(settings);
    const page = await browser.newPage({ ignoreHTTPSErrors: true });
    onTestFinished(() => page.close());
    await page.goto(`${sim.url}/login`);
    const press = (name) => page.getByRole("button", { name, exact: true }).click();
    await press("Use the school account");
    await page.getByLabel("Email").fill(sim.account.saml.username);
    return { sim, page, press };
  }

  test("a slow MFA misses the server's window, and a second try passes at once", async () => {
    const { sim, page, press } = await open({ obstacle: "mfa" });
    sim.entra.configure({ onMfa: () => sim.clock.advance(91) });
    await page.getByLabel("Password").fill(sim.account.saml.password);
    await press("Sign in");
    await page.getByLabel("Code").fill(MFA_CODE);
    await press("Verify");
    await press("Yes");
    await page.waitForURL(`${sim.url}/login?error=unknown`);
    await press("Use the school account");
    await page.waitForURL(`${sim.url}/`);
    const { value } = (await page.context().cookies()).find(({ name }) => name === "authorization");
    expect(sim.auth.sessions.verify(value).ok).toBe(true);
    expect(sim.entra.passwordAttempts).toHaveLength(1);
  });

  test.skipIf(lacksSimpleSamlPhp())("the server takes a real identity provider in the look-alike's place", async () => {
    const sim = await simulatorForTest();
    const provider = await startSimpleSamlPhp(sim);
    onTestFinished(() => provider.close());
    const page = await browser.newPage({ ignoreHTTPSErrors: true });
    await page.goto(`${sim.url}${START}&redirect=/`);
    await page.fill("#username", provider.username);
    await page.fill("#password", provider.password);
    await page.press("#password", "Enter");
    await page.waitForURL(`${sim.url}/`);
    expect(sim.auth.isSignedIn("teacher")).toBe(true);
  });

  test("with a probe, a federation host and extra forms, only that host sees the password", async () => {
    const { sim, page, press } = await open({ bsso: "start", federated: true, extraForms: 2, kmsi: false });
    await press("Next");
    await page.getByLabel("Password").fill(sim.account.saml.password);
    await press("Sign in");
    await page.waitForURL(`${sim.url}/`);
    expect(sim.auth.isSignedIn("teacher")).toBe(true);
    expect(sim.hostsThatSaw(sim.account.saml.password)).toEqual([new URL(sim.entra.federationOrigin).host]);
  });
});
