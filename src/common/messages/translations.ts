import type { areas } from "./areas";

type Areas = typeof areas;
type InEachLanguage<Text> = Readonly<Record<"ca" | "es", Text>>;

/** What the app must hold for an area, so that the type checker finds a missing translation. */
export interface Translations<Area extends keyof Areas> {
  readonly errors: Record<keyof Areas[Area]["errors"], InEachLanguage<readonly [cause: string, next: string]>>;
  readonly phrases: Record<keyof Areas[Area]["phrases"], InEachLanguage<string>>;
}
