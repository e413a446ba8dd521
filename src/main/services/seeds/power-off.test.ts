import { expect, test } from "vitest";
import { autoinstallReboots, kickstartPowersOff } from "./power-off";

test.each([
  ["text\npoweroff\n", true],
  ["%include /tmp/disks\n  shutdown # at the end\n%post\nreboot\n%end\n", true],
  ["%pre --log=/tmp/log\ntrue\n%end\nreboot\npoweroff\n", true],
  ["text\nreboot --eject\n", false],
  ["poweroff\nhalt\n", false],
  ["# poweroff\n%post\npoweroff\n%end\n", false],
])("the kickstart %j powers off: %s", (text, expected) => {
  expect(kickstartPowersOff(text)).toBe(expected);
});

test.each([
  ["autoinstall:\n  version: 1\n", true],
  ["autoinstall:\n  shutdown: reboot\n  # shutdown: poweroff\n", true],
  ["autoinstall:\n  version: 1\nshutdown: poweroff\n", true],
  ["autoinstall:\n  shutdown: 'poweroff' # at the end\n", false],
  ['{"autoinstall": {"version": 1, "shutdown": "poweroff"}}', false],
  ["# autoinstall: none\npackages: [git]\n", false],
])("the user-data %j reboots: %s", (text, expected) => {
  expect(autoinstallReboots(`#cloud-config\n${text}`)).toBe(expected);
});
