// The rows of the fault matrix for `isard group` and `isard category`.

function school({ world, computer }) {
  const { username, password } = world.addManager();
  Object.assign(computer.env, { ISARD_USERNAME: username, ISARD_PASSWORD: password });
  const { group, students } = world.addClass("SMX", 2);
  const pere = world.addUser({ username: "pere", role: "advanced" });
  world.addUser({ username: "jordi", role: "advanced" });
  world.addUser({ username: "leaver", active: false });
  world.addDesktop({ name: "homework", userId: students[0].id });
  world.addDesktop({ name: "server", state: "Started" });
  world.addTemplate({ name: "base", allowed: { groups: [group.id] } });
  world.addDeployment({ name: "nets", coOwnerIds: [pere.id] });
}

export const GROUP_COMMANDS = [
  ...["group list", "group create ASIX", "group members SMX", "group code SMX", "group quota SMX --desktops 2"],
  ...["group disable SMX --yes", "group enable Teachers", "group delete SMX --yes"],
  ...["category desktops", "category templates", "category classes", "category media", "category trash"],
  ...["category stop server --yes", "category delete --group SMX --yes"],
  "category transfer --from teacher --to jordi --yes",
].map((line) => ({ line, arrange: school }));
