/** The server's clock, for signing and checking tokens and for the `Date` header. */
export class Clock {
  constructor(
    /** How far the server is ahead of this computer. */
    public skewSeconds = 0,
  ) {}

  readonly now = (): number => Date.now() + this.skewSeconds * 1000;

  /** Advances only the server's clock, so that tokens and sessions age without a wait. */
  advance(seconds: number): void {
    this.skewSeconds += seconds;
  }
}
