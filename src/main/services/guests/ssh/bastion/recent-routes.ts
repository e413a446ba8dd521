import type { Store } from "../../../account/session-store";
import type { RecentRoute, SshState } from "../ssh-state-file";
import type { SshAccess } from "./prepare-access";

/** Short: after a restart the key may be off the list, and the bastion would cache its refusal for 10 s. */
const LIFETIME_MS = 120_000;

/** Where each typed name led a moment ago. Only ever a guess, so a file that cannot be used fails nothing. */
export class RecentRoutes {
  constructor(private readonly memory: Store<SshState>) {}

  async find(word: string): Promise<RecentRoute | undefined> {
    const memory = await this.memory.read().catch(() => undefined);
    return memory?.recent.find((each) => each.word === word && age(each) < LIFETIME_MS);
  }

  /** A loop of commands writes once a minute. */
  async remember(word: string, route: SshAccess, signal?: AbortSignal): Promise<void> {
    const known = await this.find(word);
    if (known && isSameRoute(known, route) && age(known) < LIFETIME_MS / 2) return;
    const latest = { word, name: route.desktop.name, ...route.address, targetId: route.targetId, at: Date.now() };
    const isKept = (each: RecentRoute): boolean => each.word !== word && age(each) < LIFETIME_MS;
    await this.memory
      .update((memory) => ({ ...memory, recent: [...memory.recent.filter(isKept), latest] }), signal)
      .catch(() => {});
  }
}

export function isSameRoute({ name, host, port, targetId }: RecentRoute, route: SshAccess): boolean {
  const { address, desktop } = route;
  return targetId === route.targetId && host === address.host && port === address.port && name === desktop.name;
}

/** The clock may have been set back. */
function age({ at }: RecentRoute): number {
  return Math.abs(Date.now() - at);
}
