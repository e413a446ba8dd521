import { Unplug } from "lucide-react";
import { createElement, type DragEvent, type ReactNode, Suspense, useMemo } from "react";
import { useIsConnected } from "../api/trpc";
import { Banner, ErrorBoundary, LoadingState } from "../components";
import { useLabels } from "../i18n";
import { useCan } from "./account";
import { AppCommandSubscription } from "./commands";
import { useFeatures } from "./feature";

import { HOME_ROUTE, useRoute } from "./route";
import { Sidebar } from "./sidebar";
import { TabStrip } from "./tab-strip";
import { useOpenTabs } from "./tabs";
import styles from "./workspace.module.css";

/** Handlers that refuse a file dropped where nothing takes it. The browser would open it in place of the page. */
const REFUSE_FILES = {
  onDragOver(event: DragEvent): void {
    if (event.defaultPrevented || !event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = "none";
  },
};

export function Workspace({ accountMenu }: { accountMenu: ReactNode }): ReactNode {
  const t = useLabels("layout");
  const features = useFeatures();
  const { tabs, activeId } = useOpenTabs();
  const segments = useRoute();
  const can = useCan();
  // A page that the role may not use is left out, so that its address does not open it either.
  const pages = features
    .flatMap((feature) => feature.pages ?? [])
    .filter(({ sidebar }) => !sidebar?.permission || can(sidebar.permission));
  const kinds = features.flatMap((feature) => feature.tabs ?? []);
  const named = pages.find(({ route }) => route === segments[0]);
  const page = named ?? pages.find(({ route }) => route === HOME_ROUTE);
  const parentRoute = page?.parentRoute?.(segments.slice(1));
  const section = pages.find(({ route }) => route === parentRoute) ?? page;
  // The page is memoized, so that switching tabs does not rerender it.
  const pageView = useMemo(
    () => page && <page.Component path={named ? segments.slice(1) : []} />,
    [page, named, segments],
  );
  return (
    <div className={styles.workspace} {...REFUSE_FILES}>
      <Sidebar pages={pages} current={activeId ? undefined : section} accountMenu={accountMenu} />
      <main className={styles.main}>
        {tabs.length > 0 && <TabStrip page={section} kinds={kinds} />}
        <div className={styles.banners}>
          {!useIsConnected() && (
            <Banner tone="danger" icon={Unplug} title={t("disconnected")}>
              {t("disconnectedNext")}
            </Banner>
          )}
          {features.map(({ Background }, key) => Background && createElement(Background, { key }))}
        </div>
        <Pane key={page?.route} visible={!activeId}>
          {pageView}
        </Pane>
        {tabs.map((tab) => {
          const Component = kinds.find(({ kind }) => kind === tab.kind)?.Component;
          return (
            <Pane key={tab.id} visible={tab.id === activeId}>
              {Component && <Component tab={tab} active={tab.id === activeId} />}
            </Pane>
          );
        })}
      </main>
      <AppCommandSubscription />
    </div>
  );
}

function Pane({ visible, children }: { visible: boolean; children: ReactNode }): ReactNode {
  return (
    <div className={styles.pane} hidden={!visible}>
      <ErrorBoundary>
        <Suspense fallback={<LoadingState />}>{children}</Suspense>
      </ErrorBoundary>
    </div>
  );
}
