import { expect, test } from "vitest";
import { PickedPaths } from "./picked-paths";
import { rootRouter } from "./router/index";

const native = { pickPaths: async () => ["/home/marta/uf1"] };

test("in Electron a path is accepted only once it was picked, and in a browser any is", async () => {
  const paths = new PickedPaths(native);
  expect(() => paths.require("/home/marta/uf1")).toThrow("was not chosen in a file dialog");
  await paths.pick("folder");
  expect(() => paths.require("/home/marta/uf1")).not.toThrow();
  expect(() => paths.require("/home/marta/uf1/../notes")).toThrow("was not chosen in a file dialog");
  expect(() => new PickedPaths(undefined).require("~/uf1")).not.toThrow();
});

const inClass = { id: "1", name: "Networks", start: false };

test.each([
  ["options", (api, caFile) => api.account.options({ caFile })],
  ["signIn", (api, caFile) => api.account.signIn({ caFile, method: "form", remember: false })],
  ["handOut", (api, source) => api.classes.guests.handOut({ ...inClass, source, folder: "~", replace: false })],
  ["collect", (api, folder) => api.classes.guests.collect({ ...inClass, source: "uf1", folder, maxMegabytes: 1 })],
])("%s refuses a path that was not picked", async (_, call) => {
  const api = rootRouter.createCaller({
    pickedPaths: new PickedPaths(native),
    questions: { prompter() {}, userPrompter() {} },
    accountMonitor: { refresh() {} },
    services: { openAccount: () => ({ loadGuests() {} }) },
  });
  await expect(call(api, "/home/marta/notes")).rejects.toMatchObject({ cause: { code: "window-path-not-picked" } });
});
