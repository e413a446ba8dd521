import fc from "fast-check";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { startTestSimulator } from "../../../../e2e/support/simulator";
import { currentEnvironment } from "../../system/environment";
import { Connector } from "../../system/network/connector";
import { htmlToParagraphs, parseForms } from "../html";
import { entraConfig } from "./entra-page";
import { IdentityProviderPages } from "./identity-provider";
import { samlLogin } from "./saml";
import { readClaims } from "./tokens";

let sim;
let usual;
let account;

beforeAll(async () => {
  sim = await startTestSimulator();
  usual = { ...sim.entra.settings };
  [account] = sim.entra.accounts;
});
afterAll(() => sim.close());
beforeEach(({ task }) => {
  sim.entra.configure(usual);
  sim.entra.passwordAttempts.length = 0;
  sim.faults.clear();
  // One of its own for each test, so that `hostsThatSaw` speaks of this test alone.
  account.password = `pass ${task.id} <w&amp;rd>`;
});

function logIn(credentials = account) {
  const connector = new Connector({ environment: currentEnvironment({}), trust: { ca: sim.caPem }, log() {} });
  return samlLogin(connector, { origin: sim.url, categoryId: "default", credentials }).finally(() => connector.close());
}

function expectOneAttempt(password, federated) {
  expect(sim.entra.passwordAttempts).toHaveLength(1);
  expect(sim.hostsThatSaw(password)).toEqual([new URL(federated ? sim.entra.federationOrigin : sim.entra.origin).host]);
}

test.each([
  { kmsi: true },
  { kmsi: false },
  { extraForms: 3 },
  { bsso: "start" },
  { bsso: "password" },
  { obstacle: "mfa-enrolment-skippable" },
  { federated: true },
  { federated: true, kmsi: false, bsso: "start", extraForms: 2 },
])("gets through %o", async (settings) => {
  sim.entra.configure(settings);
  expect(readClaims(await logIn()).user.name).toBe("Marta Puig");
  expectOneAttempt(account.password, settings.federated);
});

test.each([
  ["locked", "entra-locked", "AADSTS50053"],
  ["disabled", "entra-disabled", "AADSTS50057"],
  ["password-expired", "entra-password-expired", "AADSTS50055"],
  ["mfa", "entra-mfa", "AADSTS50074"],
  ["mfa-enrolment", "entra-mfa-enrol", "AADSTS50072"],
  ["consent", "entra-consent", "AADSTS65001"],
  ["conditional-access", "entra-conditional-access", "AADSTS53003"],
  ["not-assigned", "entra-not-assigned", "AADSTS50105"],
  ["unknown-page", "entra-unknown-page", "AADSTS50158"],
])("names %s after one attempt", async (obstacle, code, number) => {
  sim.entra.configure({ obstacle });
  await expect(logIn()).rejects.toMatchObject({ code, message: expect.stringContaining(number) });
  expectOneAttempt(account.password);
});

test.each([
  [false, "entra-wrong-password"],
  [true, "wrong-password"],
])("sends a wrong password once (federated: %s)", async (federated, code) => {
  sim.entra.configure({ federated });
  const password = `wrong ${account.password}`;
  await expect(logIn({ ...account, password })).rejects.toMatchObject({ code });
  expectOneAttempt(password, federated);
});

test("sends no password for an unknown account, nor to a host that the sign-in page names", async () => {
  await expect(logIn({ ...account, username: "x@school.example" })).rejects.toMatchObject({ code: "entra-no-account" });
  sim.entra.configure({ passwordUrl: `${sim.url}/collect` });
  await expect(logIn()).rejects.toMatchObject({ code: "password-withheld" });
  expect(sim.hostsThatSaw(account.password)).toEqual([]);
});

test("starts again once, without the password, when the server's 90 seconds have run out", async () => {
  sim.faults.before(() => sim.clock.advance(91), { path: "/acs", times: 1 });
  expect(readClaims(await logIn()).type).toBe("login");
  expectOneAttempt(account.password);

  const started = sim.auth.saml.started;
  sim.faults.before(() => sim.clock.advance(91), { path: "/acs" });
  await expect(logIn()).rejects.toMatchObject({ code: "sign-in-failed" });
  expect(sim.auth.saml.started - started).toBe(2);
});

/** No request is made: the provider only says what it would send. */
function answerTo(url, body) {
  return new IdentityProviderPages(undefined, account).answer({ url: new URL(url), status: 200, headers: {}, body });
}

const signInPage = (urlPost) => `<script>$Config=${JSON.stringify({ pgid: "ConvergedSignIn", urlPost })};</script>`;

test.each([
  ["https://login.microsoftonline.com.idp.example/", signInPage("/login")],
  ["https://idp.example/", signInPage("https://login.microsoftonline.com/login")],
  ["https://login.microsoftonline.com/", signInPage("https://idp.example/login")],
  ["https://login.microsoftonline.com/", signInPage("http://login.microsoftonline.com/login")],
  ["https://idp.example/", '<form method="post"><input name="user"><input name="pass" type="password"></form>'],
])("a page at %s gets no password: %s", async (url, body) => {
  await expect(answerTo(url, body)).rejects.toMatchObject({ code: expect.stringMatching(/withheld|needs-browser/) });
});

test("Microsoft's own page does", async () => {
  const { url, form } = await answerTo("https://login.microsoftonline.com/t/saml2", signInPage("/t/login"));
  expect([url.href, form.passwd]).toEqual(["https://login.microsoftonline.com/t/login", account.password]);
});

const interruptPage = (config) => `<script>$Config=${JSON.stringify({ pgid: "BssoInterrupt", ...config })};</script>`;

test("an interrupted request is made again as it was, with the mark of a reload", async () => {
  const address = "https://login.microsoftonline.com/t/saml2?SAMLRequest=a%2fb%20c";
  const { url, form } = await answerTo(address, interruptPage({}));
  expect([url.href, form]).toEqual([`${address}&sso_reload=true`, undefined]);
});

test("an interrupted password is sent again once, and only to Microsoft", async () => {
  const provider = new IdentityProviderPages(undefined, account);
  const answer = (body) => provider.answer({ url: new URL("https://login.microsoftonline.com/t/login"), body });
  const echo = (urlPost) => interruptPage({ urlPost, oPostParams: { passwd: "x", login: "o&#39;hara" } });
  await answer(signInPage("/t/login"));
  await expect(answer(echo("https://idp.example/"))).rejects.toMatchObject({ code: "password-withheld" });
  expect((await answer(echo("/t/login"))).form).toEqual({ passwd: account.password, login: "o'hara" });
  await expect(answer(echo("/t/login"))).rejects.toMatchObject({ code: "entra-unknown-page" });
});

test("$Config is read whatever it holds and whatever follows it", () => {
  const reads = fc.property(fc.dictionary(fc.string(), fc.string()), fc.string(), (config, script) => {
    expect(entraConfig(`$Config=${JSON.stringify(config)};${script}`)).toEqual(JSON.parse(JSON.stringify(config)));
  });
  fc.assert(reads, { seed: 1 });
  expect(entraConfig('$Config={"cut": "sho')).toBeUndefined();
});

test("forms and prose are read as a browser would", () => {
  const html = `<FORM Action="/a?b=1&amp;c=2" method=post><input type=hidden name=x value="1&#43;2">
    <input type=checkbox name=off value=1></FORM><input name=outside>`;
  expect(parseForms(html)).toEqual([
    { action: "/a?b=1&c=2", method: "POST", fields: [{ name: "x", type: "hidden", value: "1+2" }] },
  ]);
  expect(htmlToParagraphs("<p>Be <b>kind</b>\n&amp; fair</p><script>x()</script><li>Two")).toEqual([
    "Be kind & fair",
    "Two",
  ]);
});
