import { copyFileSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createServices } from "../../src/main/services";
import { PRODUCT } from "../../src/main/system/product";
import { scratchFolder } from "../support/scratch";

test("with ISARD_URL set, the app is used unless its profile is of another server", async () => {
  const home = scratchFolder();
  const configDir = join(home, "config");
  mkdirSync(join(home, "bin"));
  // Node stands in for the app. It exits at once, since it does not know --route.
  const link = process.platform === "win32" ? copyFileSync : symlinkSync;
  link(process.execPath, join(home, "bin", `${PRODUCT.name}.exe`));
  const servicesFor = (ISARD_URL) => {
    const environment = { platform: "win32", home, cwd: home, configDir, env: { Path: join(home, "bin"), ISARD_URL } };
    return createServices({ environment, prompter: { notify() {} }, log() {} });
  };
  await servicesFor(undefined).profiles.add({ name: "school", url: "https://127.0.0.1:1" });
  expect(await servicesFor("https://127.0.0.1:1").openInApp({ route: "/" })).toBe(true);
  expect(await servicesFor("https://127.0.0.1:2").openInApp({ route: "/" })).toBe(false);
});
