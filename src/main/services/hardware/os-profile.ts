import type { Named } from "../../../common/model";
import { newestFirst } from "../../../common/names/versions";

/**
 * Picks the server's OS profile (a virtual machine definition) for a Linux installer: by family, then with virtio,
 * then the newest. A fresh server has only Windows profiles, and Linux runs well on their virtio devices.
 */
export function pickOsProfile(profiles: Named[], isoUrl: string): Named | undefined {
  const families = [
    ...(/ubuntu/i.test(isoUrl) ? [/ubuntu/i] : []),
    /fedora/i,
    /linux/i,
    /centos|rhel|alma|rocky/i,
    /./,
  ];
  const rank = ({ id, name }: Named): number => {
    // Match the family on the id, since the names of Red Hat, AlmaLinux and Rocky all contain "Linux".
    const family = families.findIndex((pattern) => pattern.test(id.replace(/(alma|rocky)-?linux/i, "$1")));
    return 2 * family + (/virtio/i.test(`${id} ${name}`) ? 0 : 1);
  };
  return newestFirst(profiles, ({ id }) => id).sort((a, b) => rank(a) - rank(b))[0];
}
