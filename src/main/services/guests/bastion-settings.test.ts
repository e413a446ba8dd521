import { describe, expect, test } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { GENERATIONS } from "../../../../e2e/support/simulator";

describe.each(GENERATIONS)("bastion settings on %s", (api) => {
  test("custom domains are tidied, checked, added and removed", async () => {
    const { account, world } = await connect({ api });
    world.addDesktop({ name: "shop" });
    const { customDomains } = await (await account.loadGuests()).loadBastionSettings();
    const change = (input) => customDomains({ desktop: { name: "shop" }, ...input }, {});
    world.users.update(world.teacher.id, { maySetBastionDomains: false });
    await expect(change({ add: ["a.example.org"] })).rejects.toMatchObject({ code: "domains-not-allowed" });

    world.users.update(world.teacher.id, { maySetBastionDomains: true });
    const { cname } = await change({ add: ["https://Shop.Example.org/", "caça.example.org"] });
    expect(cname.startsWith(`${world.target("shop").id}.`)).toBe(true);
    for (const [input, error] of [
      [{ add: ["shop.example.org/cart"] }, { code: "domain-invalid" }],
      [{ add: ["shop.invalid"] }, { code: "domain-dns-wrong", params: { cname } }],
      [{ add: [..."abcdefghi"].map((letter) => `${letter}.example.org`) }, { code: "domains-too-many" }],
      [{ remove: ["other.example.org"] }, { code: "domain-not-set" }],
    ]) {
      await expect(change(input)).rejects.toMatchObject(error);
    }
    await change({ remove: ["caça.example.org"] });
    expect(world.target("shop").domains).toEqual(["shop.example.org"]);
  });

  test("a class's settings reach every desktop, and keep the keys and the other settings", async () => {
    const { account, world } = await connect({ api });
    world.addDeployment({ name: "nets", allowed: { groups: [world.addClass("SMX", 2).group.id] } });
    const targets = () => world.desktops.all().map(({ id }) => world.target(id));
    for (const { id, ssh } of targets()) world.targets.update(id, { ssh: { ...ssh, authorized_keys: ["key"] } });
    const { classBastion } = await (await account.loadGuests()).loadBastionSettings();
    const run = (change, confirmed = true) => classBastion({ class: { name: "nets" }, change, confirmed }, {});
    await expect(run({ web: true }, false)).rejects.toMatchObject({ code: "consent-needed" });
    await run({ web: true, httpPort: 8080 });
    await run({ ssh: true });
    const target = { ssh: { enabled: true, authorized_keys: ["key"] }, http: { enabled: true, http_port: 8080 } };
    expect(targets()).toMatchObject([target, target, target]);
    expect(await run()).toMatchObject({ ssh: true, web: true, httpPort: 8080, storedWithClass: api === "v4" });
  });
});
