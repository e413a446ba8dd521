import { once } from "node:events";
import { get } from "node:http";
import { describe, expect, it, onTestFinished } from "vitest";
import { call, GENERATIONS } from "../support/simulator";
import { lacksSshd, startSshd } from "../support/sshd";
import { connect } from "./support";

const NAME = "desktop-001";

async function running(options) {
  const { sim, world, account } = await connect({ desktops: 1, ...options });
  world.setState(NAME, "Started");
  return { sim, world, account, guests: await account.loadGuests(), desktop: { id: world.desktop(NAME).id } };
}

describe.each(GENERATIONS)("a guest on %s", (api) => {
  it("is reached at its shared address only while it is shared", async () => {
    const bastion = { cacheMs: Infinity };
    const { sim, account, guests, desktop } = await running({ api, bastionDomain: "localhost", bastion });
    const { url, httpUrl } = await guests.shareWeb({ desktop }, {});
    // Node, unlike a browser, may not resolve a name under localhost.
    const visit = () => call(sim, "/", { headers: { host: new URL(url).host }, servername: "localhost" });
    const visitHttp = async () => {
      const { host, port } = new URL(httpUrl);
      const [reply] = await once(get({ host: "127.0.0.1", port, headers: { host }, agent: false }), "response");
      return `${reply.statusCode} ${Buffer.concat(await reply.toArray())}`;
    };
    expect(await visitHttp()).toMatch(/^502/);
    await guests.shareWeb({ desktop, change: { enabled: true } }, {});
    expect(await visitHttp()).toMatch(/^502/);
    sim.bastion.rows.clear();
    expect(await visitHttp()).toContain(`port 80 of ${NAME}`);
    expect((await visit()).text).toContain(`port 443 of ${NAME}`);
    expect(await account.desktops.listPublicIds({})).toEqual([desktop.id]);

    await guests.shareWeb({ desktop, change: { enabled: false } }, {});
    sim.bastion.rows.clear();
    expect(await visitHttp()).toMatch(/^502/);
    await expect(visit()).rejects.toMatchObject({ code: "ECONNRESET" });
    expect(await account.desktops.listPublicIds({})).toEqual([]);
  });

  it("loses its forwards and file session at a power cut that closes nothing, and its files at a reset", async () => {
    const { sim, world, account, guests, desktop } = await running({ api });
    // The guest's end of each connection stays open, as after a real power cut.
    sim.bastion.guests.dial = async () => sim.bastion.guests.demo(NAME).connect("demo");
    const names = async () =>
      (await guests.files.list({ desktopId: desktop.id, path: "~" }, {})).entries.map(({ name }) => name);
    let ports;
    guests.ports.watch((open) => (ports = open));
    await guests.ports.add({ desktop, guestPort: 80 }, {});
    await guests.files.makeFolder({ desktopId: desktop.id, path: "~/work" }, {});
    expect(await names()).toContain("work");
    await account.watcher.desktops.refresh();
    expect(ports).toHaveLength(1);

    world.setState(NAME, "Stopped");
    await expect.poll(() => ports).toEqual([]);
    await expect(names()).rejects.toMatchObject({ code: "ssh-desktop-not-running" });
    await account.desktops.reset({ desktop, confirmed: true }, {});
    world.setState(NAME, "Started");
    expect(await names()).toEqual(["README.txt"]);
  });
});

it("a direct link starts its desktop and shows it, until the links are renewed", async () => {
  const { sim, world, account } = await connect({});
  const { students } = world.addClass("1A", 1);
  const { id } = world.addDeployment({ name: "Networks", visible: true, allowed: { users: [students[0].id] } });
  const { csv } = await account.classes.links({ class: { id } }, {});
  const [link] = /https:[^\s",;]+/.exec(csv.split("\n").find((row) => row.includes("student01")));
  await expect.poll(async () => (await call(sim, link)).text).toContain("<img");
  await account.classes.links({ class: { id }, renew: true, confirmed: true }, {});
  expect((await call(sim, link)).text).toContain("leads to no desktop");
});

it.skipIf(lacksSshd())("a shell has a UTF-8 locale, and Backspace erases a whole accented letter", async () => {
  const { sim, guests, desktop } = await running({});
  const guest = await startSshd();
  onTestFinished(guest.close);
  sim.bastion.guests.use(guest);
  const { stream } = await guests.openShell({ desktop, size: { rows: 24, cols: 80 } }, {});
  let output = "";
  stream.on("data", (chunk) => (output += chunk));
  stream.write('echo "[$LANG]"; head -n 1 | od -An -tx1; exit\n');
  await expect.poll(() => output).toContain("[C.UTF-8]");
  stream.write("aí\x7fb\n");
  await once(stream, "end");
  expect(output).toContain("61 62 0a");
});

it("a new folder that is cancelled while the guest is being reached is not made", async () => {
  const { sim, guests, desktop } = await running({});
  const cancel = new AbortController();
  const reason = new Error("Cancel");
  sim.faults.before(() => cancel.abort(reason), { path: /bastion/ });
  const making = guests.files.makeFolder({ desktopId: desktop.id, path: "~/unwanted" }, { signal: cancel.signal });
  await expect(making).rejects.toBe(reason);
  const { entries } = await guests.files.list({ desktopId: desktop.id, path: "~" }, {});
  expect(entries.map(({ name }) => name)).toEqual(["README.txt"]);
});
