import { expect, test } from "vitest";
import { connect } from "../../../../../../e2e/api/support";
import { GENERATIONS } from "../../../../../../e2e/support/simulator";
import { BastionTargets } from "./targets";

test.each(GENERATIONS)("on %s, a user who may not set domains never deletes a target's", async (generation) => {
  const { api, world, sim } = await connect({ api: generation });
  const { id } = world.addDesktop({ name: "lab" });
  const domains = ["web.example.org"];
  world.targets.update(world.target("lab").id, { domains });
  const targets = new BastionTargets(api, sim.url, undefined);
  const target = await api.bastionTarget(id);

  const withKey = { ...target, ssh: { ...target.ssh, authorizedKeys: ["ssh-ed25519 AAAA teacher"] } };
  await targets.save(id, withKey, ({ ssh }) => ssh.authorizedKeys.length === 1);
  const turnedOn = { ...withKey, http: { ...target.http, enabled: true } };
  await expect(targets.save(id, turnedOn, ({ http }) => http.enabled)).rejects.toMatchObject({
    code: "bastion-domains-protected",
  });
  expect(await api.bastionTarget(id)).toEqual(withKey);

  await api.saveBastionTarget(id, withKey);
  expect(world.target("lab").domains).toEqual([]);
});
