import { LayoutGrid, X } from "lucide-react";
import type { ReactNode } from "react";
import { useAppInfo } from "../api/app-info";
import { classNames, IconButton } from "../components";
import { reveal } from "../components/feedback";
import { translateLabel, useLabels, useLanguage } from "../i18n";
import type { PageDefinition, TabKind } from "./feature";
import styles from "./tab-strip.module.css";
import { useOpenTabs, useTabs } from "./tabs";

const MIDDLE_BUTTON = 1;

// The row of open tabs. It is a list of buttons, since an ARIA tablist cannot hold close buttons.
export function TabStrip({ page, kinds }: { page: PageDefinition | undefined; kinds: TabKind[] }): ReactNode {
  const t = useLabels("layout");
  const language = useLanguage();
  const { name } = useAppInfo();
  const { tabs, activeId } = useOpenTabs();
  const { show, close } = useTabs();
  const PageIcon = page?.sidebar?.icon ?? LayoutGrid;
  return (
    <nav aria-label={t("openTabs")}>
      <ul className={styles.strip}>
        <li className={classNames(styles.tab, !activeId && styles.active)}>
          <button type="button" className={styles.title} aria-current={!activeId} onClick={() => show(undefined)}>
            <PageIcon aria-hidden />
            <span>{page?.sidebar ? translateLabel(language, page.sidebar.labels, "title") : name}</span>
          </button>
        </li>
        {tabs.map(({ id, kind, title }) => {
          const Icon = kinds.find((each) => each.kind === kind)?.icon ?? LayoutGrid;
          return (
            <li
              key={id}
              ref={id === activeId ? reveal : undefined}
              className={classNames(styles.tab, id === activeId && styles.active)}
            >
              <button
                type="button"
                className={styles.title}
                aria-current={id === activeId}
                onClick={() => show(id)}
                onAuxClick={(event) => event.button === MIDDLE_BUTTON && close(id)}
              >
                <Icon aria-hidden />
                <span title={title}>{title}</span>
              </button>
              <IconButton
                icon={X}
                size="small"
                className={styles.close}
                label={t("closeTab", { title })}
                onClick={() => close(id)}
              />
            </li>
          );
        })}
      </ul>
    </nav>
  );
}
