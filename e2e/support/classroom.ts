import { onTestFinished } from "vitest";
import { startSshd } from "./sshd";

/** Adds the class `exam` to a simulator, with a running desktop for each student, each with its own real sshd. */
export async function addClassWithSshd(sim, size, fields = {}, sshdOptions = {}) {
  const { world } = sim;
  const { group, students: users } = world.addClass("1A", size);
  const deployment = world.addDeployment({
    name: "exam",
    ...fields,
    allowed: { groups: [group.id], ...fields.allowed },
  });
  const students = [];
  for (const user of users) {
    const desktop = world.desktops.find(({ userId }) => userId === user.id);
    const guest = await startSshd(sshdOptions);
    onTestFinished(() => guest.close());
    world.setState(desktop.id, "Started");
    sim.bastion.guests.use(guest, desktop.id);
    students.push({ ...user, desktop, guest });
  }
  return { deployment, students };
}
