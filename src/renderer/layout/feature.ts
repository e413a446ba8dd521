import type { LucideIcon } from "lucide-react";
import { type ComponentType, createContext, useContext } from "react";
import type { Permission } from "../../common/permissions";
import type { Desktop } from "../../main/backend/contract";
import type { MenuItem } from "../components";
import type { LabelGroup } from "../i18n";
import type { Tab } from "./tabs";

/** What a folder adds to the window, as `export const feature` in its `feature.tsx`. Use `lazy()` for anything large. */
export interface Feature {
  pages?: PageDefinition[];
  tabs?: TabKind[];
  /** A hook that adds actions to each desktop. It is called once for a whole list. */
  useDesktopActions?: () => (desktop: Desktop) => DesktopAction[];

  /** Sections of the Settings page. */
  settings?: { order: number; Component: ComponentType }[];
  /** A component mounted above the page while a user is signed in. It shows a banner or holds a subscription. */
  Background?: ComponentType;
}

export interface PageDefinition {
  /** The first segment of the address: `classes` answers to `#/classes/…`. */
  route: string;
  /** The page's entry in the sidebar, if it has one. */
  sidebar?: {
    /** The group of labels whose `title` names the page. */
    labels: LabelGroup;
    icon: LucideIcon;
    order: number;
    atBottom?: boolean;
    /** Hides the page and its entry from users without this permission. */
    permission?: Extract<Permission, `manage-${string}`>;
  };
  /** For a page with no entry of its own: the route of the entry that it lies under, which also names its tab. */
  parentRoute?(path: string[]): string;
  /** The page. `path` is the address's segments after the route. */
  Component: ComponentType<{ path: string[] }>;
}

export interface TabKind {
  kind: string;
  icon: LucideIcon;
  /** The tab's content. It stays mounted, hidden, while another tab or a page is in front. */
  Component: ComponentType<{ tab: Tab; active: boolean }>;
}

export interface DesktopAction extends MenuItem {
  /** Where the action appears: as a button on the card, or in a group of its menu. */
  place: "button" | "view" | "open" | "share" | "power" | "manage" | "remove";
  order: number;
}

export const FeaturesContext = createContext<readonly Feature[]>([]);

export function useFeatures(): readonly Feature[] {
  return useContext(FeaturesContext);
}

/** Returns a function that lists every feature's actions on a desktop, in order. */
export function useDesktopActions(): (desktop: Desktop) => DesktopAction[] {
  // Hooks in a loop are safe here: the list of features never changes.
  const sources = useFeatures().map((feature) => feature.useDesktopActions?.());
  return (desktop) => sources.flatMap((source) => source?.(desktop) ?? []).sort((a, b) => a.order - b.order);
}
