import { ArrowLeft } from "lucide-react";
import { type ReactNode, useCallback, useEffect, useRef, useState } from "react";
import type { Role } from "../../common/model";
import { Button, Dialog, Spacer } from "../components";
import { useLabels, useLanguage } from "../i18n";
import styles from "./help.module.css";
import { guidesFor, HELP_PAGES, languageOf, type ManualLink, REFERENCE_PAGES, titleOf } from "./manual";
import { HEADING_PREFIX, ManualPage, PageLink } from "./manual-page";

/** A page that was opened, and how far it was scrolled. */
interface Visit extends ManualLink {
  scrollTop?: number;
}

interface HelpDialogProps {
  role: Role | undefined;
  isOpen: boolean;
  onClose: () => void;
}

/** The manual. It stays mounted while closed, so that a reader who tries a step comes back to the same place. */
export function HelpDialog({ role, isOpen, onClose }: HelpDialogProps): ReactNode {
  const t = useLabels("help");
  const close = useLabels("components")("close");
  const guides = guidesFor(role, useLanguage());
  const [first] = useState<Visit>({ path: guides[0], anchor: "" });
  const [later, setLater] = useState<Visit[]>([]);
  const follow = useCallback((link: ManualLink) => setLater((visits) => [...visits, { ...link }]), []);
  const visit = later.at(-1) ?? first;
  if (!isOpen) return null;

  const link = (path: string): ReactNode => (
    <PageLink
      key={path}
      to={{ path, anchor: "" }}
      onFollow={follow}
      lang={languageOf(path)}
      aria-current={path === visit.path ? "page" : undefined}
    >
      {titleOf(path)}
    </PageLink>
  );
  const footer = (
    <>
      <Button icon={ArrowLeft} disabled={later.length === 0} onClick={() => setLater(later.slice(0, -1))}>
        {t("back")}
      </Button>
      <Spacer />
      <Button onClick={onClose}>{close}</Button>
    </>
  );
  return (
    <Dialog title={t("title")} className={styles.dialog} footer={footer} onClose={onClose}>
      <div className={styles.columns}>
        <nav className={styles.contents} aria-label={t("contents")}>
          <h3>{t("guides")}</h3>
          {guides.map(link)}
          <h3>{t("reference")}</h3>
          {[...HELP_PAGES, ...REFERENCE_PAGES].map(link)}
        </nav>
        <Reader visit={visit} onFollow={follow} />
      </div>
    </Dialog>
  );
}

/** The scrolling pane. It takes the focus, so that the keyboard scrolls it at once. */
function Reader({ visit, onFollow }: { visit: Visit; onFollow: (link: ManualLink) => void }): ReactNode {
  const pane = useRef<HTMLElement>(null);
  useEffect(() => {
    const heading = visit.scrollTop === undefined && document.getElementById(HEADING_PREFIX + visit.anchor);
    pane.current?.focus();
    if (heading) heading.scrollIntoView();
    else pane.current?.scrollTo({ top: visit.scrollTop ?? 0 });
  }, [visit]);
  const savePosition = (): void => {
    visit.scrollTop = pane.current?.scrollTop;
  };
  return (
    <section
      ref={pane}
      className={styles.reader}
      aria-label={titleOf(visit.path)}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the page must scroll by keyboard
      tabIndex={0}
      onScroll={savePosition}
      // A click saves it too, since a scroll event comes a frame late.
      onClickCapture={savePosition}
    >
      <ManualPage path={visit.path} onFollow={onFollow} />
    </section>
  );
}
