import type { Named } from "../../../common/model";
import { newestFirst } from "./sources";

/**
 * The server's machine description that suits a Linux installer best: by family, then with virtio, then the newest.
 * A fresh server has only Windows ones, on whose virtio devices Linux runs well.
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
    // Names are no guide to the family: Red Hat's, AlmaLinux's and Rocky's all say "Linux".
    const family = families.findIndex((pattern) => pattern.test(id.replace(/(alma|rocky)-?linux/i, "$1")));
    return 2 * family + (/virtio/i.test(`${id} ${name}`) ? 0 : 1);
  };
  return newestFirst(profiles, ({ id }) => id).sort((a, b) => rank(a) - rank(b))[0];
}
