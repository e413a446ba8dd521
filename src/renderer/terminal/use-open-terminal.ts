import { useOpenTabs, useTabs } from "../layout";

export const TAB_KIND = "terminal";

/** Opens one more terminal. A second one on the same desktop gets a number. `files` also shows the file pane. */
export function useOpenTerminal(): (desktop: { id: string; name: string }, start: boolean, files?: boolean) => void {
  const { open } = useTabs();
  const { tabs } = useOpenTabs();
  return ({ id, name }, start, files = false) => {
    const taken = new Set(tabs.filter(({ kind }) => kind === TAB_KIND).map(({ title }) => title));
    let title = name;
    for (let number = 2; taken.has(title); number++) title = `${name} (${number})`;
    open({ kind: TAB_KIND, desktopId: id, title, options: { name, start, files } });
  };
}
