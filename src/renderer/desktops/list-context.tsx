import { createContext, type ReactNode, useContext } from "react";
import type { Desktop } from "../../main/backend/contract";
import { type DesktopAction, useDesktopActions } from "../layout";

const ActionsContext = createContext<(desktop: Desktop) => DesktopAction[]>(() => []);

/** Above the page's own state, so that a keystroke in the search does not draw every card again. */
export function DesktopActionsProvider({ children }: { children: ReactNode }): ReactNode {
  return <ActionsContext value={useDesktopActions()}>{children}</ActionsContext>;
}

export function useActionsOf(desktop: Desktop): DesktopAction[] {
  return useContext(ActionsContext)(desktop);
}

/** The same object for as long as the page lasts. */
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
