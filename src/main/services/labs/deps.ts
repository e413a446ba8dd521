import type { ClassDeps } from "../classes/deps";
import type { Watcher } from "../live-data/types";

export interface LabDeps extends ClassDeps {
  watcher: Watcher;
}
