import { expect, test } from "../support/app";

// Short tokens, so that a few renewals measure the idle time.
test.use({ simulatorOptions: { lifetimes: { tokenSeconds: 6 } } });

test("the idle app makes no requests but renewals", async ({ page, simulator }) => {
  await page.getByText("desktop-001").first().waitFor();
  const paths = () => simulator.requests.map(({ path }) => path);
  const renewals = () => paths().filter((path) => path.endsWith("/renew")).length;
  const settled = renewals() + 1;
  await expect.poll(renewals).toBeGreaterThanOrEqual(settled);
  const idleFrom = paths().length;
  await expect.poll(renewals).toBeGreaterThanOrEqual(settled + 2);
  expect(new Set(paths().slice(idleFrom))).toEqual(new Set(["/authentication/renew"]));
});
