/** The time that the server signs and judges tokens by, and gives in its `Date` header. */
export class Clock {
  constructor(
    /** How far the server is ahead of this computer. */
    public skewSeconds = 0,
  ) {}

  readonly now = (): number => Date.now() + this.skewSeconds * 1000;

  /** Lets time pass at the server alone, so that tokens and sessions age without a wait. */
  advance(seconds: number): void {
    this.skewSeconds += seconds;
  }
}
