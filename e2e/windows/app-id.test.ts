import { expect, test, vi } from "vitest";
import { runApp } from "../../src/main/electron/run";

const setAppUserModelId = vi.hoisted(() => vi.fn());
// The app is a second instance, which quits before it opens anything.
vi.mock("electron", () => ({ app: { setAppUserModelId, requestSingleInstanceLock: () => false, quit() {} } }));
vi.mock("../../src/main/electron/desktop-app", () => ({}));

test.each([
  ["win32", [["app.isard-desktop"]]],
  ["linux", []],
])("on %s the app's calls of setAppUserModelId are %j", (platform, calls) => {
  setAppUserModelId.mockClear();
  runApp({ environment: { platform, env: {} } });
  expect(setAppUserModelId.mock.calls).toEqual(calls);
});
