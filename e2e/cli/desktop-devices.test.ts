import { expect, test } from "vitest";
import { newComputer } from "../support/cli";
import { simulatorForTest } from "../support/simulator-for-test";

test("edit passes each device flag on, and refuses flags that contradict each other", async () => {
  const sim = await simulatorForTest({ desktops: 1 });
  const { id } = sim.world.addMedia({ name: "debian" });
  const computer = newComputer(sim.env);
  const edit = (flags) => computer.run(["edit", "desktop-001", ...flags.split(" ")]);
  const { stdout, stderr } = await edit(
    "--iso debian --boot iso --disk-bus sata --video VGA --viewer vnc --viewer rdp --disk 50GB",
  );
  expect(stdout).toContain("disk: 50 GiB; disk bus: sata; ISOs: debian; boots from: iso; video: vga");
  expect(stderr).toContain("extend the partition");
  expect(sim.world.desktop("desktop-001")).toMatchObject({
    diskSize: 50,
    hardware: { isos: [id] },
    viewers: ["browser_vnc", "file_rdpgw", "file_rdpvpn", "browser_rdp"],
  });
  expect(await edit("--iso debian --no-iso")).toMatchObject({ code: 2, stderr: expect.stringContaining("--no-iso") });
  expect(await edit("--viewer x11")).toMatchObject({ code: 2, stderr: expect.stringContaining("not a viewer") });
});
