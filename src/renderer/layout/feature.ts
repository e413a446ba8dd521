import type { LucideIcon } from "lucide-react";
import { type ComponentType, createContext, useContext } from "react";
import type { Desktop } from "../../main/backend/contract";
import type { MenuItem } from "../components";
import type { LabelGroup } from "../i18n";
import type { Tab } from "./tabs";

/** What a folder adds to the window, as `export const feature` in its `feature.tsx`. Use `lazy()` for anything large. */
export interface Feature {
  pages?: PageDefinition[];
  tabs?: TabKind[];
  /** A hook, called once for a whole list. */
  useDesktopActions?: () => (desktop: Desktop) => DesktopAction[];

  /** A section of the Settings page. */
  settings?: { order: number; Component: ComponentType };
  /** Mounted above the page for as long as someone is signed in: a banner, or only a subscription. */
  Background?: ComponentType;
}

export interface PageDefinition {
  /** The first segment of the address: `classes` answers to `#/classes/…`. */
  route: string;
  /** Left out, the page has no entry of its own. */
  sidebar?: {
    /** The group of labels whose `title` names the page. */
    labels: LabelGroup;
    icon: LucideIcon;
    order: number;
    atBottom?: boolean;
    teachersOnly?: boolean;
  };
  /** `path` is the segments after the route. */
  Component: ComponentType<{ path: string[] }>;
}

export interface TabKind {
  kind: string;
  icon: LucideIcon;
  /** Stays mounted, hidden, while another tab or a page is in front. */
  Component: ComponentType<{ tab: Tab; active: boolean }>;
}

export interface DesktopAction extends MenuItem {
  /** A button on the card, where the first is the main one; or a group of its menu. */
  place: "button" | "open" | "power" | "manage" | "remove";
  order: number;
}

export const FeaturesContext = createContext<readonly Feature[]>([]);

export function useFeatures(): readonly Feature[] {
  return useContext(FeaturesContext);
}

/** Every feature's actions on a desktop, in order. */
export function useDesktopActions(): (desktop: Desktop) => DesktopAction[] {
  // Hooks in a loop are safe here: the list of features never changes.
  const sources = useFeatures().map((feature) => feature.useDesktopActions?.());
  return (desktop) => sources.flatMap((source) => source?.(desktop) ?? []).sort((a, b) => a.order - b.order);
}
