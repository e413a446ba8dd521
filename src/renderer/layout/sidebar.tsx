import { CircleHelp } from "lucide-react";
import type { ReactNode } from "react";
import { useAppInfo } from "../api/app-info";
import { Badge, Button, Logo } from "../components";
import { openHelp } from "../help/open-help";
import { translateLabel, useLabels, useLanguage } from "../i18n";
import { TaskList } from "../tasks/task-list";
import type { PageDefinition } from "./feature";

import { hrefOf, navigate } from "./route";
import styles from "./sidebar.module.css";
import { useSetDemo } from "./use-set-demo";

interface SidebarProps {
  pages: PageDefinition[];
  current: PageDefinition | undefined;
  accountMenu: ReactNode;
}

export function Sidebar({ pages, current, accountMenu }: SidebarProps): ReactNode {
  const t = useLabels("layout");
  const help = useLabels("help");
  const language = useLanguage();
  const { name, isDemo } = useAppInfo();
  const entries = pages
    .flatMap(({ route, sidebar }) => (sidebar ? [{ route, ...sidebar }] : []))
    .sort((a, b) => a.order - b.order);
  const link = ({ route, labels, icon: Icon }: (typeof entries)[number]): ReactNode => (
    <a
      key={route}
      className={styles.entry}
      href={hrefOf(route)}
      aria-current={route === current?.route ? "page" : undefined}
      onClick={() => navigate(route)}
    >
      <Icon aria-hidden />
      <span className={styles.label}>{translateLabel(language, labels, "title")}</span>
    </a>
  );
  return (
    <nav className={styles.sidebar} aria-label={t("sections")}>
      <div className={styles.brand}>
        <Logo size={26} />
        <span className={styles.label}>{name}</span>
      </div>
      {entries.filter(({ atBottom }) => !atBottom).map(link)}
      <span className={styles.spacer} />
      {isDemo && <DemoNotice />}
      <TaskList className={styles.entry} labelClassName={styles.label} />
      {entries.filter(({ atBottom }) => atBottom).map(link)}
      <button type="button" className={styles.entry} aria-keyshortcuts="F1" onClick={openHelp}>
        <CircleHelp aria-hidden />
        <span className={styles.label}>{help("title")}</span>
      </button>
      <div className={styles.account}>{accountMenu}</div>
    </nav>
  );
}

function DemoNotice(): ReactNode {
  const t = useLabels("layout");
  const { setDemo, isPending } = useSetDemo();
  return (
    <div className={styles.demo}>
      <Badge tone="warning">{t("demo")}</Badge>
      <p>{t("demoNote")}</p>
      <Button size="small" busy={isPending} onClick={() => setDemo(false)}>
        {t("leaveDemo")}
      </Button>
    </div>
  );
}
