import { once } from "node:events";
import { request } from "node:http";
import { join } from "node:path";
import { connect } from "node:tls";
import { chromium } from "@playwright/test";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import WebSocket from "ws";
import { ROOT } from "../support/environment";
import { lacks, programPath } from "../support/programs";
import { lacksQemu, startQemu } from "../support/qemu";
import { simulatorForTest } from "../support/simulator-for-test";

async function setUp(api = "v4") {
  const sim = await simulatorForTest({ api });
  const desktop = sim.world.addDesktop({ name: "Aula d'informàtica", state: "Started" });
  const { basePort, password } = desktop.screen;
  const vncUrl = ({ token = sim.auth.signIn("teacher"), port = basePort + 2 } = {}) =>
    `${sim.url.replace("https", "wss")}/isard-hypervisor/${port}/${token}`;
  return { sim, desktop, basePort, password, vncUrl };
}

async function withQemu(sim) {
  const qemu = await startQemu(sim);
  onTestFinished(() => qemu.close());
  return qemu;
}

async function tunnel(sim, path) {
  const port = sim.world.endpoints.spiceProxyPort;
  const [response, socket] = await once(request({ host: "127.0.0.1", port, method: "CONNECT", path }).end(), "connect");
  onTestFinished(() => void socket.destroy());
  return { status: response.statusCode, socket };
}

test.each([
  ["v3", 500],
  ["v4", 404],
])("the VNC proxy of %s refuses as the real one does", async (api, noSuchDesktop) => {
  const { sim, vncUrl, basePort } = await setUp(api);
  const statusOf = async (url) =>
    (await once(new WebSocket(url, { ca: sim.caPem }), "unexpected-response"))[1].statusCode;
  sim.world.addUser({ username: "pau" });
  expect(await statusOf(vncUrl({ port: 8000 }))).toBe(403);
  expect(await statusOf(vncUrl({ token: "junk" }))).toBe(500);
  expect(await statusOf(vncUrl({ token: sim.auth.signIn("pau") }))).toBe(401);
  expect(await statusOf(vncUrl({ port: basePort + 5 }))).toBe(noSuchDesktop);
});

test("the SPICE proxy reaches nothing but a machine of the hypervisor", async () => {
  const { sim, basePort } = await setUp();
  expect((await tunnel(sim, `127.0.0.1:${sim.sshPort}`)).status).toBe(403);
  expect((await tunnel(sim, `isard-hypervisor:${basePort + 1}`)).status).toBe(503);
});

test.skipIf(lacksQemu())(
  "the SPICE proxy reaches QEMU, whose certificate is the one that viewers are told of",
  async () => {
    const { sim, basePort } = await setUp();
    await withQemu(sim);
    const { socket } = await tunnel(sim, `isard-hypervisor:${basePort + 1}`);
    const { caPem, subject } = sim.world.endpoints.spiceCertificate;
    const secure = connect({ socket, ca: caPem, servername: "localhost" });
    await once(secure, "secureConnect");
    expect(secure.getPeerX509Certificate().subject.replaceAll("\n", ",")).toBe(subject);
  },
);

describe.skipIf(lacks("chromium"))("noVNC", () => {
  let browser;
  beforeAll(async () => {
    const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
    browser = await chromium.launch({ executablePath: programPath("chromium"), args });
  });
  afterAll(() => browser.close());

  async function view(sim, url, password) {
    const page = await browser.newPage({ ignoreHTTPSErrors: true });
    onTestFinished(() => page.close());
    await page.route("**/novnc/**", (route) =>
      route.fulfill({ path: join(ROOT, "node_modules/@novnc", new URL(route.request().url()).pathname) }),
    );
    await page.goto(sim.url);
    const content = `import RFB from "/novnc/core/rfb.js";
      document.body.innerHTML = '<div style="width: 1100px; height: 700px"></div>';
      const rfb = new RFB(document.body.firstChild, "${url}", { credentials: { password: "${password}" } });
      for (const name of ["connect", "securityfailure", "disconnect"]) rfb.addEventListener(name, () => (document.title += " " + name));`;
    await page.addScriptTag({ type: "module", content });
    return page;
  }

  test("shows the demo screen, which draws what is typed and ends with the desktop", async () => {
    const { sim, desktop, vncUrl, password } = await setUp();
    const page = await view(sim, vncUrl(), password);
    const pixel = () =>
      page
        .locator("canvas")
        .first()
        .evaluate((canvas) => [...canvas.getContext("2d").getImageData(196, 316, 1, 1).data]);
    await expect.poll(pixel).toEqual([0x16, 0x1c, 0x27, 255]);
    await page.locator("canvas").first().click();
    await page.keyboard.type("hola");
    await expect.poll(pixel).toEqual([0x8b, 0xe9, 0xa8, 255]);
    await expect.poll(() => sim.screens.demo(desktop.id).typed).toBe("hola");
    sim.world.desktops.update(desktop.id, { state: "Stopped", screen: null });
    await expect.poll(() => page.title()).toBe("IsardVDI connect disconnect");
  });

  test("is refused with a wrong password", async () => {
    const { sim, vncUrl } = await setUp();
    const page = await view(sim, vncUrl(), "wrong");
    await expect.poll(() => page.title()).toContain("securityfailure");
  });

  test.skipIf(lacksQemu())("reaches QEMU with the desktop's password", async () => {
    const { sim, vncUrl, password } = await setUp();
    const qemu = await withQemu(sim);
    await view(sim, vncUrl(), password);
    await expect.poll(() => qemu.events.map(({ event }) => event)).toContain("VNC_INITIALIZED");
  });
});
