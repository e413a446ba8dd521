// One file, so that every suite shares the two builds.
import { afterAll, beforeAll, describe } from "vitest";
import { lacks } from "../support/programs";
import { appSuite } from "./app.suite";
import { buildReleases } from "./built";
import { installSuite } from "./install.suite";
import { updateSuite } from "./update.suite";

describe.skipIf(process.platform !== "linux" || lacks("git", "curl", "script"))("a release", () => {
  const built = {};
  beforeAll(async () => void Object.assign(built, await buildReleases()), 900_000);
  afterAll(() => built.close?.());

  describe("installs", () => installSuite(built));
  describe("updates the executable", () => updateSuite(built));
  describe("as an app", () => appSuite(built));
});
