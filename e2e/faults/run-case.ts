import { expect } from "vitest";
import { createServices } from "../../src/main/services";
import { needSignals, newComputer } from "../support/cli";
import { startTestSimulator } from "../support/simulator";

/** The API and the sign-in service, without socket.io. */
export const CALLS = /^\/(api\/v\d\/(?!socket)|authentication\/)/;

/** POSTs that only read, or that sign in. */
const NO_CHANGE =
  /\/term\/|\/delete\/check$|\/admin\/(items\/)?table\/|\/allowed\/table\/(domains|media)$|\/search|\/authentication\/|\/bookings\/?$|get-/;
/** The GET routes that change something on server 16. */
const CHANGE_BY_GET = /\/desktop\/(start|stop|updating)\//;
/** The time after which a command is killed, so that the report names the fault that hung it. */
const HANG_MS = 90_000;
const SETTLED = /^(Stopped|Started|Failed|Downloaded|DownloadFailed|deleted)$/;

export function isChange({ method, path }) {
  return method === "GET" ? CHANGE_BY_GET.test(path) : !NO_CHANGE.test(path);
}

/** Runs a row of the matrix on a new server and a new, signed-in computer. `disturb` sets a fault just before. */
export async function runCase(api, { line, arrange, first, until, input }, { disturb = () => {}, env = {} } = {}) {
  const sim = await startTestSimulator({ api, desktops: 0 });
  try {
    const computer = newComputer(sim.env);
    await arrange?.({ world: sim.world, computer });
    await signIn(sim, computer);
    if (first) await computer.ok(first.split(" "));
    sim.requests.length = 0;

    const fault = disturb(sim.faults);
    const running = computer.start(line.split(" "), { env, input });
    if (until) interruptAt(running, until);
    const hang = setTimeout(() => running.child.kill("SIGKILL"), HANG_MS);
    const result = await running.done.finally(() => clearTimeout(hang));
    const calls = sim.requests.filter(({ path }) => CALLS.test(path));
    return { ...result, calls, struck: fault?.hits > 0, outcome: await outcomeOf(sim.world) };
  } finally {
    await sim.close();
  }
}

/** Signs in from this process, which is cheaper than running `isard login` for every case. */
async function signIn({ url, caFile }, { env, home, configDir }) {
  const computer = { platform: process.platform, env, home, cwd: home, configDir };
  const prompter = { canAsk: false, notify: () => {} };
  const services = createServices({ autoSignIn: true, environment: computer, prompter, log: () => {} });
  await (await services.loadSignIn()).run({ url, caFile }, { prompter });
  await services.closeAccount();
}

function interruptAt({ child, screen, done }, pattern) {
  needSignals();
  const timer = setInterval(() => {
    if (!pattern.test(screen())) return;
    clearInterval(timer);
    child.kill("SIGINT");
  }, 50);
  void done.finally(() => clearInterval(timer));
}

/** Describes the server's data once nothing is changing, without ids and times. */
async function outcomeOf(world) {
  const states = () => [world.desktops, world.templates, world.media].flatMap((table) => table.all());
  await expect.poll(() => states().filter(({ state }) => !SETTLED.test(state))).toEqual([]);
  const describe = (table, fields) =>
    table
      .all()
      .map((row) => JSON.stringify(fields(row)))
      .sort();
  const owner = ({ userId }) => world.user(userId).username;
  const audience = ({ allowed }) => Object.values(allowed).map((ids) => (ids ? ids.length : null));
  return {
    desktops: describe(world.desktops, (row) => [
      ...[row.name, owner(row), row.state, row.visible, row.extensions],
      ...[row.hardware.vcpus, row.hardware.memory],
    ]),
    templates: describe(world.templates, (row) => [row.name, owner(row), row.enabled, audience(row)]),
    media: describe(world.media, (row) => [row.name, row.state]),
    deployments: describe(world.deployments, (row) => [row.name, row.visible, row.coOwnerIds.length, audience(row)]),
    trash: describe(world.trash, (row) => [row.name, row.state]),
    targets: describe(world.targets, (row) => [row.http.enabled, row.ssh.enabled, row.ssh.authorized_keys.length]),
    users: describe(world.users, (row) => [row.username, row.name, row.active]),
    groups: describe(world.groups, (row) => [row.name, Object.keys(row.codes), row.quota]),
    bookings: world.bookings.size,
    directLinks: world.desktops.filter(({ directToken }) => directToken !== null).length,
    hidden: world.desktops.filter(({ visible }) => !visible).length,
    profileKey: world.user(world.teacher.id).sshKey !== null,
  };
}
