import { createContext, type ReactNode, useContext } from "react";
import type { Desktop } from "../../main/backend/contract";
import { type DesktopAction, useDesktopActions } from "../layout";

const ActionsContext = createContext<(desktop: Desktop) => DesktopAction[]>(() => []);

/** Provides every desktop's actions. It sits above the page's state, so that a search does not rerender each card. */
export function DesktopActionsProvider({ children }: { children: ReactNode }): ReactNode {
  return <ActionsContext value={useDesktopActions()}>{children}</ActionsContext>;
}

export function useActionsOf(desktop: Desktop): DesktopAction[] {
  return useContext(ActionsContext)(desktop);
}

/** The list's callbacks. The object never changes, so that memoized cards do not rerender. */
export interface DesktopListControls {
  showDetails(id: string): void;
  select(ids: string[], selected: boolean): void;
  setFavourite(id: string, favourite: boolean): void;
}

export interface DesktopListProps {
  desktops: Desktop[];
  selected: ReadonlySet<string>;
  favourites: ReadonlySet<string>;
  controls: DesktopListControls;
  scroller: HTMLElement;
}
