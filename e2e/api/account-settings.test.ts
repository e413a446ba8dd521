import { describe, expect, test } from "vitest";
import { GENERATIONS } from "../support/simulator";
import { connect } from "./support";

const codeOf = (call) => call.then(() => "no error").catch((error) => error.code);

describe.each(GENERATIONS)("one's own account on %s", (api) => {
  async function setUp(addUser) {
    const { sim, world, account, services } = await connect({ api }, addUser);
    account.session.neverSignIn();
    const settings = await account.loadSettings();
    const change = (current, password) => settings.changePassword({ passwords: { current, password } }, {});
    const writes = () => sim.requests.filter(({ method }) => method === "PUT" || method === "DELETE");
    return { world, account, services, settings, change, writes, teacher: () => world.user(world.teacher.id) };
  }

  test("the user stays signed in after a new password, and after each refusal", async () => {
    const { world, account, change, teacher } = await setUp();
    world.settings.passwordPolicy.old_passwords = 2;
    expect(await codeOf(change("wrong", "l'aula <nova> 1"))).toBe("current-password-wrong");
    expect(await change("demo-teacher", "l'aula <nova> 1")).toEqual({ signedIn: true });
    expect(teacher().password).toBe("l'aula <nova> 1");
    expect(await codeOf(change("l'aula <nova> 1", "l'aula <nova> 1"))).toBe("password-used-before");
    expect((await account.api.user()).username).toBe("teacher");
  });

  test("a password against the policy, or an empty one, is not sent", async () => {
    const { world, change, writes } = await setUp();
    const policy = world.settings.passwordPolicy;
    Object.assign(policy, { length: 20, uppercase: 1, digits: 2, special_characters: 1, not_username: true });
    await expect(change("demo-teacher", "Àteacher1/")).rejects.toThrow(/20 char.*capital.*2 digits.*1 of .*user name/);
    Object.assign(policy, { length: 0, uppercase: 0, digits: 0, special_characters: 0 });
    expect(await codeOf(change("demo-teacher", ""))).toBe("new-password-empty");
    expect(writes()).toEqual([]);
  });

  test("an identity provider's account changes neither its password nor its address", async () => {
    const { world, settings, change } = await setUp();
    world.users.update(world.teacher.id, { provider: "saml" });
    expect(await codeOf(change("demo-teacher", "a new password"))).toBe("password-not-local");
    expect(await codeOf(settings.changeEmail({ email: "a@school.example" }, {}))).toBe("email-not-changeable");
  });

  test("a new address ends the session only on 16, which asks first", async () => {
    const { settings, services, teacher } = await setUp();
    for (const email of ["marta", "marta@school", "a b@school.example", "a@b.example, c@d.example"]) {
      expect(await codeOf(settings.changeEmail({ email }, {}))).toBe("own-email-invalid");
    }
    const email = " o'neil@school.example ";
    if (api === "v3") expect(await codeOf(settings.changeEmail({ email }, {}))).toBe("consent-needed");
    expect(await settings.changeEmail({ email, confirmed: true }, {})).toMatchObject({ signedIn: api === "v4" });
    expect(teacher().email).toBe(email.trim());
    expect((await services.storedAccount.status()).state).toBe(api === "v3" ? "ended" : "signed-in");
  });

  test("deleting the API key says whether it goes on working", async () => {
    const { account, settings } = await setUp();
    expect(await settings.deleteApiKey({}, {})).toEqual({ deleted: false, worksUntil: null });
    const notices = [];
    const prompter = { canAsk: true, confirm: async () => true, notify: ({ code }) => notices.push(code) };
    await account.switchToApiKey({ prompter });
    const { exists, expiresAt } = await settings.apiKeyStatus({});
    expect([exists, Date.parse(expiresAt) > Date.now()]).toEqual([true, true]);

    const { worksUntil } = await settings.deleteApiKey({ confirmed: true }, { prompter });
    expect([worksUntil, notices]).toEqual(
      api === "v3" ? [null, ["api-key-stops-working", "api-key-in-use"]] : [expiresAt, ["api-key-keeps-working"]],
    );
  });

  test("a student has no API key", async () => {
    const { settings } = await setUp((world) => world.addUser({ username: "aina" }));
    expect(await codeOf(settings.apiKeyStatus({}))).toBe("api-key-needs-teacher");
  });
});
