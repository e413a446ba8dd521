import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { GENERATIONS } from "../support/simulator";
import { startVpn } from "../support/vpn";
import { connect } from "./support";

const codeOf = (call) => call.then(() => "no error").catch((error) => error.code);

describe.each(GENERATIONS)("the VPN file on %s", (api) => {
  async function setUp() {
    const { world, account, services } = await connect({ api });
    const path = join(services.frontEnd.environment.cwd, "isard-vpn.conf");
    return { world, path, vpn: (await account.loadSettings()).vpn };
  }

  test("it is private, and a reset gives new keys that replace it unasked", async () => {
    const { vpn, path } = await setUp();
    expect(await vpn.saveConfig({}, {})).toMatchObject({ path, addresses: ["10.0.0.2"], networks: ["10.2.0.0/16"] });
    if (process.platform !== "win32") expect(statSync(path).mode & 0o777).toBe(0o600);
    const key = /PrivateKey.*/.exec(readFileSync(path, "utf8"))[0];

    expect(await codeOf(vpn.reset({}, {}))).toBe("consent-needed");
    await vpn.reset({ confirmed: true }, {});
    expect((await vpn.saveConfig({}, {})).addresses).toEqual(["10.0.0.3"]);
    expect(readFileSync(path, "utf8")).not.toContain(key);
  });

  test("a hook, a missing VPN service and somebody's file each leave the disk as it was", async () => {
    const { world, vpn, path } = await setUp();
    world.settings.vpn.enabled = false;
    expect(await codeOf(vpn.saveConfig({}, {}))).toBe("vpn-not-available");
    Object.assign(world.settings.vpn, { enabled: true, extraLine: "PostUp = true" });
    expect(await codeOf(vpn.saveConfig({}, {}))).toBe("vpn-file-refused");
    expect(existsSync(path)).toBe(false);

    world.settings.vpn.extraLine = "";
    writeFileSync(path, "notes");
    expect(await codeOf(vpn.saveConfig({}, {}))).toBe("vpn-output-exists");
    expect(await codeOf(vpn.saveConfig({ output: ".", confirmed: true }, {}))).toBe("vpn-output-not-file");
    expect(readFileSync(path, "utf8")).toBe("notes");
  });
});

describe.each(GENERATIONS)("SSH through the VPN on %s", (api) => {
  async function setUp(state = "Started") {
    const { sim, world, account, services } = await connect({ api });
    const desktop = world.addDesktop({ name: "lab", state });
    const vpn = await startVpn(sim, "lab");
    onTestFinished(() => vpn.close());
    Object.assign(services.frontEnd.environment.env, vpn.env);
    const guests = await account.loadGuests();
    const open = async (name = "lab", ctx = {}) => {
      const ports = [{ localPort: 0, guestPort: 80 }];
      await (await guests.forward({ desktop: { name }, ports, start: true }, ctx)).close();
    };
    return { sim, world, vpn, guests, desktop, open };
  }

  test("a stopped desktop is started, and its SSH server is waited for", async () => {
    const { sim, world, vpn, open } = await setUp("Stopped");
    sim.bastion.guests.use("refused");
    const progress = ({ step }) => step?.code === "ssh-waiting-for-guest" && sim.bastion.guests.use("demo");
    await open("lab", { progress });
    expect([world.desktop("lab").state, vpn.connections, sim.bastion.connections]).toEqual(["Started", 2, 0]);
  });

  test("a host key belongs to a desktop, not to an address, and a new one needs consent", async () => {
    const { world, vpn, guests, desktop, open } = await setUp();
    await open();
    vpn.desktop = world.addDesktop({ name: "next", state: "Started" }).id;
    await open("next");
    expect(await codeOf(open("lab"))).toBe("vpn-host-key-changed");

    vpn.desktop = "lab";
    const reset = () => world.desktops.update(desktop.id, { resets: world.desktop("lab").resets + 1 });
    const answering = (answer) => ({ prompter: { canAsk: true, notify() {}, confirm: async () => answer } });
    reset();
    expect(await codeOf(open("lab", answering(false)))).toBe("declined");
    expect(await codeOf(open())).toBe("vpn-host-key-changed");
    await open("lab", answering(true));
    await open();
    reset();
    expect(await guests.keys.forgetGuestHostKey({ desktop: { name: "lab" } }, {})).toMatchObject({ wasKnown: true });
    await open();
  });

  test("a refused password is not tried again", async () => {
    const { sim, vpn, open } = await setUp();
    sim.bastion.guests.use("wrong-password");
    expect([await codeOf(open()), vpn.connections]).toEqual(["ssh-password-refused", 1]);
    sim.bastion.guests.use("keys-only");
    expect(await codeOf(open())).toBe("ssh-password-login-off");
  });

  test("a guest that answers outside the VPN is never contacted", async () => {
    const { world, vpn, open } = await setUp();
    world.settings.vpn.guestNetworks = "127.9.0.0/16";
    expect(await codeOf(open())).toBe("vpn-not-routed");

    world.settings.vpn.guestNetworks = "127.0.0.0/24";
    const { id, vpn: peer } = world.user(world.teacher.id);
    world.users.update(id, { vpn: { ...peer, address: "127.0.9.9" } });
    expect([await codeOf(open()), vpn.connections]).toEqual(["bastion-not-allowed", 0]);
  });

  test("a student's desktop still needs the bastion", async () => {
    const { world, vpn, guests } = await setUp();
    world.addDeployment({ name: "nets", allowed: { groups: [world.addClass("1A", 1).group.id] } });
    const desktop = { class: { name: "nets" }, students: ["student01"] };
    const forwarding = guests.forward({ desktop, ports: [{ localPort: 0, guestPort: 80 }], start: true }, {});
    expect([await codeOf(forwarding), vpn.connections]).toEqual(["bastion-not-allowed", 0]);
  });
});
