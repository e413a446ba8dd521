import type { Now } from "./tokens";

const freeFailures = 10;
const longestLockMinutes = 15;

/** The form login's limit on wrong passwords, per user name and category. */
export class Lockout {
  private readonly failures = new Map<string, { count: number; until: number }>();

  constructor(private readonly now: Now) {}

  lockedUntil(account: string): number | undefined {
    const until = this.failures.get(account)?.until ?? 0;
    return until > this.now() ? until : undefined;
  }

  recordFailure(account: string): void {
    const count = (this.failures.get(account)?.count ?? 0) + 1;
    const minutes = Math.min(Math.max(count - freeFailures, 0) ** 2, longestLockMinutes);
    this.failures.set(account, { count, until: this.now() + minutes * 60_000 });
  }

  clear(account: string): void {
    this.failures.delete(account);
  }
}
