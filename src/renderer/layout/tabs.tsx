import { createContext, type ReactNode, useContext, useEffect, useMemo, useState } from "react";
import { NAVIGATED } from "./route";

export interface Tab {
  id: string;
  kind: string;
  desktopId: string;
  title: string;
  /** Extra settings for this kind of tab. */
  options?: Readonly<Record<string, string | boolean>>;
}

export interface TabControls {
  /** Opens a tab. If one with the same `id` is open, it is brought to the front instead. */
  open(tab: Omit<Tab, "id"> & { id?: string }): void;
  close(id: string): void;
  /** Brings a tab to the front, or the page if `id` is undefined. */
  show(id: string | undefined): void;
  /** Moves to the next or the previous tab. The page counts as one. */
  cycle(step: 1 | -1): void;
}

interface OpenTabs {
  tabs: Tab[];
  activeId: string | undefined;
}

const OpenTabsContext = createContext<OpenTabs>({ tabs: [], activeId: undefined });
const ControlsContext = createContext<TabControls | undefined>(undefined);

export function TabsProvider({ children }: { children: ReactNode }): ReactNode {
  const [state, setState] = useState<OpenTabs>({ tabs: [], activeId: undefined });
  const controls = useMemo<TabControls>(
    () => ({
      open({ id = crypto.randomUUID(), ...tab }) {
        setState(({ tabs }) => ({
          tabs: tabs.some((open) => open.id === id) ? tabs : [...tabs, { ...tab, id }],
          activeId: id,
        }));
      },
      close: (id) =>
        setState(({ tabs, activeId }) => {
          const at = tabs.findIndex((tab) => tab.id === id);
          return {
            tabs: tabs.filter((tab) => tab.id !== id),
            activeId: activeId === id ? (tabs[at + 1] ?? tabs[at - 1])?.id : activeId,
          };
        }),
      show: (activeId) => setState((current) => (current.activeId === activeId ? current : { ...current, activeId })),
      cycle: (step) =>
        setState(({ tabs, activeId }) => {
          const order = [undefined, ...tabs.map(({ id }) => id)];
          return { tabs, activeId: order.at((order.indexOf(activeId) + step) % order.length) };
        }),
    }),
    [],
  );
  useEffect(() => {
    const showPage = (): void => controls.show(undefined);
    addEventListener(NAVIGATED, showPage);
    return () => removeEventListener(NAVIGATED, showPage);
  }, [controls]);
  return (
    <ControlsContext value={controls}>
      <OpenTabsContext value={state}>{children}</OpenTabsContext>
    </ControlsContext>
  );
}

export function useTabs(): TabControls {
  const controls = useContext(ControlsContext);
  if (!controls) throw new Error("Tabs exist only once someone is signed in");
  return controls;
}

export function useOpenTabs(): OpenTabs {
  return useContext(OpenTabsContext);
}
