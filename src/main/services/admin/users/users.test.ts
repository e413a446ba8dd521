import { describe, expect, test } from "vitest";
import { connect } from "../../../../../e2e/api/support";
import { GENERATIONS } from "../../../../../e2e/support/simulator";
import { deleteDesktop } from "../../../../../simulator/state/desktops";
import { brokenPasswordRules } from "../../../../common/password-policy";
import { generatePassword } from "./passwords";

async function setUp(api) {
  const { sim, world, account } = await connect({ api }, (school) => school.addManager());
  const { group, students } = world.addClass("SMX", 2);
  const other = world.addGroup({ name: "ASIX" });
  const { users } = await account.loadAdmin();
  const edits = () => sim.requests.filter(({ method, path }) => method === "PUT" && path.includes("/admin/"));
  return { sim, world, users, group, other, students, edits };
}

/** A context whose prompter gives `answer`, and records the codes and parameters of what it was shown. */
function asking(answer) {
  const shown = {};
  const confirm = async (question, { details }) => {
    for (const { code, params } of [question, ...details]) shown[code] = params;
    return answer;
  };
  return { shown, ctx: { prompter: { canAsk: true, notify() {}, confirm } } };
}

const named = (...names) => ({ selection: { names } });
const codesOf = ({ outcomes }) => outcomes.map(({ item, error }) => `${item.name} ${error?.code ?? "ok"}`);

describe.each(GENERATIONS)("on %s", (api) => {
  test("a teacher is refused, by the service and by the server", async () => {
    const { account } = await connect({ api });
    const { users } = await account.loadAdmin();
    await expect(users.list({}, {})).rejects.toMatchObject({ code: "managers-only" });
    const path = api === "v3" ? "/api/v3/admin/users" : "/api/v4/admin/items/users";
    expect((await account.transport.send({ method: "GET", path })).status).toBe(403);
  });

  test("a new user keeps their name, and is listed in a secondary group", async () => {
    const { world, users } = await setUp(api);
    const input = {
      username: "gala",
      name: "Gal·la D'Amico",
      group: { name: "smx" },
      secondaryGroups: [{ name: "ASIX" }],
    };
    const { password } = await users.create(input, {});
    expect(world.user("gala").password).toBe(password);
    expect((await users.list({ group: { name: "ASIX" } }, {})).users).toMatchObject([{ name: "Gal·la D'Amico" }]);
    await expect(users.create({ ...input, username: "GALA" }, {})).rejects.toMatchObject({ code: "user-exists" });
    await expect(users.create({ ...input, username: "ga la" }, {})).rejects.toMatchObject({
      code: "user-bad-username",
    });
  });

  test("a full group takes no new user", async () => {
    const { world, users, group } = await setUp(api);
    world.groups.update(group.id, { limits: { users: 2 } });
    const create = users.create({ username: "aina", name: "Aina", group }, {});
    await expect(create).rejects.toMatchObject({ code: "user-limit-reached" });
  });

  test("a change of group asks first, and a secondary group harms nothing", async () => {
    const { sim, world, users, other, students } = await setUp(api);
    const [{ id, username }] = students;
    world.addDesktop({ name: "work", userId: id, state: "Started" });
    deleteDesktop(world, world.addDesktop({ name: "old", userId: id }), false);

    const added = await users.edit({ ...named(username), addGroups: [{ name: "ASIX" }] }, {});
    expect(added.outcomes[0].value).toEqual({ changed: true, signedOut: false });
    expect(world.user(id).secondaryGroupIds).toEqual([other.id]);
    await users.edit({ ...named(username), removeGroups: [{ name: "ASIX" }] }, {});
    expect(world.user(id).secondaryGroupIds).toEqual([]);
    const main = await users.edit({ ...named(username), removeGroups: [{ name: "SMX" }] }, {});
    expect(codesOf(main)).toEqual([`${username} user-group-not-secondary`]);

    const move = { ...named(username), group: { name: "ASIX" } };
    const { shown, ctx } = asking(false);
    await expect(users.edit(move, ctx)).rejects.toMatchObject({ code: "declined" });
    expect(Object.keys(shown)).toEqual(["user-move-question", "user-move-effects", "user-move-alternative"]);
    await expect(users.edit(move, {})).rejects.toMatchObject({ code: "consent-needed" });
    expect(world.desktop("work").state).toBe("Started");

    await users.edit({ ...move, confirmed: true }, {});
    await expect.poll(() => world.desktop("work").state).toBe("Stopped");
    expect([sim.world.user(id).groupId, world.trash.all()[0].state]).toEqual([other.id, "deleted"]);
  });

  test("an edit that changes nothing is not sent, since it would sign the user out", async () => {
    const { users, students, edits } = await setUp(api);
    const [{ username, name, email }] = students;
    const result = await users.edit({ ...named(username), name, email, role: "user", group: { name: "SMX" } }, {});
    await users.setActive({ ...named(username), active: true }, {});
    expect([result.outcomes[0].value.changed, edits()]).toEqual([false, []]);
  });

  test("the manager's own account is edited last, and is never disabled, deleted or reset", async () => {
    const { world, users, edits } = await setUp(api);
    world.addUser({ username: "root", role: "admin" });
    const all = named("manager", "root", "student01");
    const refused = ["manager user-is-self", "root user-is-administrator", "student01 ok"];
    expect(codesOf(await users.setActive({ ...all, active: false }, {}))).toEqual(refused);
    expect(codesOf(await users.delete({ ...all, confirmed: true }, {}))).toEqual(refused);
    expect(() => world.user("student01")).toThrow(/no user/);
    const reset = users.resetPassword({ user: { name: "manager" } }, {});
    await expect(reset).rejects.toMatchObject({ code: "user-own-password" });
    await expect(users.edit({ ...named("manager"), role: "user" }, {})).rejects.toMatchObject({ code: "user-is-self" });

    const { shown, ctx } = asking(true);
    await users.edit({ ...named("manager", "student02"), group: { name: "ASIX" } }, ctx);
    expect(shown).toHaveProperty("user-self-edit");
    expect(edits().at(-1).path).toContain(world.user("manager").id);
  });

  test("a new password meets the policy, and is only for a local account named exactly", async () => {
    const { world, users } = await setUp(api);
    Object.assign(world.settings.passwordPolicy, { length: 30, special_characters: 1, not_username: true });
    const { password } = await users.resetPassword({ user: { name: "student01" } }, {});
    expect(world.user("student01").password).toBe(password);
    world.addUser({ username: "entra", provider: "saml" });
    const codeFor = (name) => users.resetPassword({ user: { name } }, {}).catch(({ code }) => code);
    expect([await codeFor("entra"), await codeFor("dent02")]).toEqual(["user-not-local", "name-inexact"]);
  });

  test("deleting a teacher names what other people lose, and reports a deletion that never happens", async () => {
    const { world, users, group } = await setUp(api);
    world.addDeployment({ name: "Networks", allowed: { groups: [group.id] } });
    world.addMedia({ name: "tools" });
    const { shown, ctx } = asking(true);
    expect(codesOf(await users.delete(named("teacher"), ctx))).toEqual(["teacher ok"]);
    expect(shown).toMatchObject({
      "user-delete-takes": { desktops: 3, templates: 1, classes: 1 },
      "user-delete-takes-others": { count: 2 },
      "user-delete-media": { count: 1 },
    });
    expect([world.desktops.size, world.deployments.size]).toEqual([0, 0]);

    world.delays.update = Infinity;
    const stuck = await users.delete({ ...named("student01"), confirmed: true, stallSeconds: 0 }, {});
    expect(stuck.outcomes[0].error.code).toBe("background-work-stalled");
  });
});

test("a generated password meets any policy, and has nothing that paper or a spreadsheet changes", () => {
  const none = { length: 0, uppercase: 0, lowercase: 0, digits: 0, special: 0, notUsername: true };
  const policies = [{}, { length: 41 }, { uppercase: 5, lowercase: 22 }, { digits: 6, special: 4 }];
  for (const policy of policies.map((more) => ({ ...none, ...more }))) {
    const passwords = Array.from({ length: 200 }, () => generatePassword(policy, "ba"));
    expect(passwords.flatMap((password) => brokenPasswordRules(policy, password, "ba"))).toEqual([]);
    expect(
      passwords.filter((password) => !/^[A-Z][A-Za-z-]+-[2-9]+$/.test(password) || /[lIO]/.test(password)),
    ).toEqual([]);
    expect(new Set(passwords).size).toBe(200);
  }
});
