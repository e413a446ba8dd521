import type { Desktop } from "../../src/common/model";
import { foldName } from "../../src/common/names/normalize";
import type { Column } from "../io/table";
import { desktopKind, stateColor } from "./desktop";

export const DESKTOP_COLUMNS: Column<Desktop>[] = [
  { header: "Name", value: ({ name }) => name },
  { header: "State", value: ({ state }) => state, color: stateColor, whole: true },
  { header: "IP", value: ({ ip }) => ip, whole: true },
  { header: "Kind", value: desktopKind },
];

/** The test behind `list --name`. */
export function hasName(name: string | undefined): (desktop: Desktop) => boolean {
  if (name === undefined) return () => true;
  const wanted = foldName(name);
  return (desktop) => foldName(desktop.name) === wanted;
}
