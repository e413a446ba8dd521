import { expect, test } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { GENERATIONS } from "../../../../e2e/support/simulator";

test.each(GENERATIONS)("a direct link stays the same until it is renewed or turned off, on %s", async (api) => {
  const { account, world, sim } = await connect({ api });
  world.addDesktop({ name: "work" });
  const links = await account.loadDirectLinks();
  const input = { desktop: { name: "work" } };
  expect((await links.read(input, {})).url).toBeNull();

  const { url } = await links.turnOn(input, {});
  expect(url).toBe(`${sim.url}/vw/${world.desktop("work").directToken}`);
  expect((await links.turnOn(input, {})).url).toBe(url);
  await expect(links.renew(input, {})).rejects.toMatchObject({ code: "consent-needed" });
  expect((await links.read(input, {})).url).toBe(url);

  const renewed = await links.renew({ ...input, confirmed: true }, {});
  expect(renewed.url).not.toBe(url);
  expect(renewed.url).toContain(world.desktop("work").directToken);
  await links.turnOff(input, {});
  expect(world.desktop("work").directToken).toBeNull();
});
