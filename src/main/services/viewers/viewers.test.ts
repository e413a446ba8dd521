import { createHash } from "node:crypto";
import { once } from "node:events";
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../../../e2e/support/environment";
import { scratchFolder } from "../../../../e2e/support/scratch";
import { Connector } from "../../system/network/connector";
import { Storage } from "../../system/storage";
import { checkViewerProxy } from "./check-proxy";
import { VIEWER_CHOICES } from "./choices";
import { ConsoleRelay } from "./console-relay";
import { spiceFile } from "./files";
import { spiceInstaller } from "./install";
import { findSpiceViewer } from "./locate";
import { spiceProxyOf } from "./spice-proxy";

function program(path, script = "") {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `#!/bin/sh\n${script}`, { mode: 0o755 });
  return path;
}

test("on Windows the newest VirtViewer folder is found, off PATH", async () => {
  const root = scratchFolder();
  program(join(root, "VirtViewer v9.0-256/bin/remote-viewer.exe"));
  const newest = program(join(root, "VirtViewer v11.0-256/bin/remote-viewer.exe"));
  expect((await findSpiceViewer({ platform: "win32", env: { ProgramFiles: root }, home: root }))?.path).toBe(newest);
});

test("on macOS an application bundle is found", async () => {
  const home = scratchFolder();
  program(join(home, "Applications/RemoteViewer.app/Contents/MacOS/remote-viewer"));
  expect((await findSpiceViewer({ platform: "darwin", env: {}, home }))?.path).toMatch(/remote-viewer$/);
});

test("a line break in a desktop's name starts no key in the viewer's file", () => {
  const { content } = spiceFile(
    "[virt-viewer]\nhost=real\ntitle=laula $&\nhost=other (TLS)\n",
    "l'aula $&\nhost=other",
  );
  expect(content).toBe("[virt-viewer]\ndelete-this-file=1\nhost=real\ntitle=l'aula $& host=other (TLS)\n");
});

test("the escaped title of server 16 is shown as the name, and starts no key either", () => {
  const { content } = spiceFile("title=l&#39;aula &amp;\nhost=other (TLS)\n", "l'aula &\nhost=other");
  expect(content).toBe("title=l'aula & host=other (TLS)\n");
});

test("a SPICE proxy on localhost is the server's fault, unless the server is on this computer", () => {
  const proxy = spiceProxyOf("[virt-viewer]\nproxy=http://localhost:80\n");
  expect(() => checkViewerProxy(proxy, "https://isard.example")).toThrow(
    expect.objectContaining({ code: "viewer-proxy-local", params: { proxy: "localhost:80" } }),
  );
  expect(() => checkViewerProxy(proxy, "https://127.0.0.1:8443")).not.toThrow();
  expect(() => checkViewerProxy(spiceProxyOf("proxy=http://video.example:80"), "https://isard.example")).not.toThrow();
});

test("the console sends no token to a VNC proxy on localhost that a remote server announces", async () => {
  const api = { vncEndpoint: async () => ({ host: "localhost", port: 443 }) };
  await expect(new ConsoleRelay(api, { origin: "https://isard.example" }).connectVnc("id", {})).rejects.toMatchObject({
    code: "viewer-proxy-local",
    params: { proxy: "localhost:443" },
  });
});

describe.skipIf(process.platform === "win32")("with stand-in programs", () => {
  test.each([
    [0, "brew install virt-viewer"],
    [1, "https://virt-manager.org/download"],
  ])("when `brew info` exits with %i, the advice is %s", async (code, advice) => {
    const home = scratchFolder();
    program(join(home, "brew"), `[ "$*" = "info virt-viewer" ] && exit ${code}; exit 9`);
    const { how, plan } = await spiceInstaller({ platform: "darwin", env: { PATH: home }, home }, undefined, true);
    expect([how, plan !== undefined]).toEqual([advice, code === 0]);
  });
});

test("a viewer that prints nothing is up once it has read its file and lasted; one that hangs is blocked", () => {
  const { isUp } = spiceFile("[virt-viewer]\nproxy=http://video.example:80\n", "x");
  expect(isUp({ output: "", elapsedMs: 3000, fileDeleted: false })).toBe(false);
  expect(isUp({ output: "", elapsedMs: 3000, fileDeleted: true })).toBe(true);
  expect(() => isUp({ output: "virt-viewer-DEBUG: x", elapsedMs: 21_000, fileDeleted: true })).toThrow(
    "video.example:80 (no answer)",
  );
});

describe.skipIf(process.platform === "win32")("the Windows installer", () => {
  async function install(sha256) {
    const home = scratchFolder();
    const server = createServer((_request, reply) => reply.end("an installer"));
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    program(join(home, "msiexec.exe"), `/bin/cp "$2" ${home}/ran; exit 0`);
    const environment = { platform: "win32", env: { PATH: home, TMPDIR: home }, home };
    const connector = new Connector({ environment, log: () => {}, trust: {} });
    onTestFinished(() => connector.close());
    const url = `http://127.0.0.1:${server.address().port}/viewer.msi`;
    const { plan } = await spiceInstaller(environment, connector, true, { url, sha256 });
    return { ran: join(home, "ran"), done: plan.run({}) };
  }

  test("runs once its checksum matches", async () => {
    const { ran, done } = await install(createHash("sha256").update("an installer").digest("hex"));
    await done;
    expect(readFileSync(ran, "utf8")).toBe("an installer");
  });

  test("does not run otherwise", async () => {
    const { ran, done } = await install("0".repeat(64));
    await expect(done).rejects.toThrow("wrong checksum");
    expect(existsSync(ran)).toBe(false);
  });
});

test("stored viewer choices of format 1 open", async () => {
  const storage = new Storage(scratchFolder(), () => {});
  copyFileSync(join(ROOT, "e2e/fixtures/stored/viewers.v1.json"), storage.path(VIEWER_CHOICES.name));
  expect(await storage.file(VIEWER_CHOICES).read()).toEqual({ choices: [{ desktopId: "7f3c", viewer: "rdp" }] });
});

test("stored viewer choices of format 2 open", async () => {
  const storage = new Storage(scratchFolder(), () => {});
  copyFileSync(join(ROOT, "e2e/fixtures/stored/viewers.v2.json"), storage.path(VIEWER_CHOICES.name));
  expect((await storage.file(VIEWER_CHOICES).read()).choices).toEqual([{ desktopId: "7f3c", viewer: "browser-rdp" }]);
});
