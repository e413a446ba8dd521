import { deleteDesktop } from "./desktops";
import { SimulatorState, type SimulatorStateOptions } from "./index";

const DAY_SECONDS = 86_400;

/** Creates the simulator's data: the sample school, unless `options.desktops` is given. */
export function createState(options: SimulatorStateOptions): SimulatorState {
  const world = new SimulatorState(options);
  if (options.desktops === undefined) addSchool(world);
  return world;
}

/** Adds the sample school: a teacher's desktops, templates, media and a class. */
function addSchool(world: SimulatorState): void {
  world.setQuota({
    desktops: 20,
    volatile: 2,
    running: 8,
    vcpus: 24,
    memory: 48,
    templates: 10,
    isos: 10,
    total_size: 500,
    total_soft_size: 450,
  });
  const colleague = world.addUser({ username: "jordi", name: "Jordi Camps", role: "advanced" });
  world.addManager();
  const shared = { userId: colleague.id, allowed: { groups: [] } };
  const withRdp = ["file_spice", "browser_vnc", "file_rdpgw"];
  const fedora = world.template("Fedora Server");
  const ubuntu = world.addTemplate({ name: "Ubuntu Desktop", description: "With VS Code and Python", ...shared });
  const debian = world.addTemplate({
    name: "Debian Minimal",
    description: "A shell and little else",
    hardware: { vcpus: 1, memory: 1 },
  });
  const windows = world.addTemplate({
    name: "Windows 11",
    description: "With an office suite",
    hardware: { vcpus: 4, memory: 8 },
    viewers: withRdp,
    ...shared,
  });

  const desktops: Parameters<SimulatorState["addDesktop"]>[0][] = [
    { name: "Python workshop", description: "Exercises for the second term", state: "Started", templateId: ubuntu.id },
    { name: "Web server", description: "Apache, PHP and MariaDB", state: "Started", templateId: fedora.id },
    { name: "Databases", description: "PostgreSQL with the sample data", templateId: debian.id },
    {
      name: "Office",
      description: "Spreadsheets and documents",
      templateId: windows.id,
      hardware: windows.hardware,
      viewers: withRdp,
    },
    {
      name: "Blender studio",
      description: "3D modelling on a GPU",
      templateId: ubuntu.id,
      hardware: { vcpus: 8, memory: 16, gpus: ["NVIDIA-A16-4Q"] },
    },
    {
      name: "Router lab",
      description: "Routing and firewall practice",
      state: "Failed",
      detail: "The hypervisor restarted",
      templateId: debian.id,
    },
    {
      name: "Accounting",
      description: "Windows, by RDP in this window",
      templateId: windows.id,
      viewers: ["browser_rdp", "file_rdpgw"],
    },
  ];
  for (const [age, fields] of desktops.entries())
    world.addDesktop({ ...fields, accessed: fedora.accessed - age * DAY_SECONDS, usedBytes: (3 + age * 4.3) * 1e9 });
  deleteDesktop(world, world.addDesktop({ name: "Last year's exam", templateId: fedora.id }), false);

  world.addMedia({ name: "debian-13-netinst", description: "Debian's network installer", bytes: 750 * 2 ** 20 });
  world.addMedia({ name: "ubuntu-24.04-live-server", content: "manual-installer", bytes: 3 * 2 ** 30, ...shared });

  const { group } = world.addClass("SMX 1A", 12);
  world.addClass("ASIX 2B", 18);
  const { id } = world.addDeployment({
    name: "Networks 1A",
    description: "First-year networking",
    allowed: { groups: [group.id] },
  });
  const studentDesktops = world.desktops.filter(
    ({ deploymentId, userId }) => deploymentId === id && userId !== world.teacher.id,
  );
  for (const desktop of studentDesktops.slice(0, 5)) world.setState(desktop.id, "Started");
}
