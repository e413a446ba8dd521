import type { Destination } from "../../../../system/network/hosts";

/** The name under which a guest's host key is saved. It is the desktop's id, since the server reuses addresses. */
export function guestHostEntry({ id }: { id: string }): Destination {
  return { host: `desktop-${encodeURIComponent(id)}`, port: 22 };
}
