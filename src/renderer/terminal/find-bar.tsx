import type { ISearchOptions, SearchAddon } from "@xterm/addon-search";
import { ChevronDown, ChevronUp, X } from "lucide-react";
import { type KeyboardEvent, type ReactNode, type RefObject, useEffect, useState } from "react";
import { IconButton, SearchInput } from "../components";
import { useLabels } from "../i18n";
import styles from "./terminal.module.css";

const SEARCH_OPTIONS: ISearchOptions = {
  decorations: {
    matchBackground: "#4d4012",
    matchOverviewRuler: "#4d4012",
    activeMatchBackground: "#9a5b00",
    activeMatchColorOverviewRuler: "#9a5b00",
  },
};

interface FindBarProps {
  search: SearchAddon;
  input: RefObject<HTMLInputElement | null>;
  onClose: () => void;
}

export function FindBar({ search, input, onClose }: FindBarProps): ReactNode {
  const t = useLabels("terminal");
  const [text, setText] = useState("");
  const [{ resultIndex, resultCount }, setResults] = useState({ resultIndex: -1, resultCount: 0 });
  useEffect(() => {
    const listener = search.onDidChangeResults(setResults);
    input.current?.focus();
    return () => listener.dispose();
  }, [search, input]);

  // A search runs upwards, since the latest output is at the bottom.
  const older = (wanted = text): void => void search.findPrevious(wanted, SEARCH_OPTIONS);
  const newer = (): void => void search.findNext(text, SEARCH_OPTIONS);
  const close = (): void => {
    search.clearDecorations();
    onClose();
  };
  const onKeyDown = ({ key, shiftKey }: KeyboardEvent): void => {
    if (key === "Escape") close();
    if (key === "Enter") (shiftKey ? newer : older)();
  };
  const onChange = (wanted: string): void => {
    setText(wanted);
    older(wanted);
  };
  const count = resultCount > 0 ? t("matches", { index: resultIndex + 1, count: resultCount }) : t("noMatches");
  return (
    <div className={styles.find}>
      <span className={styles.count} aria-live="polite">
        {text && count}
      </span>
      <SearchInput ref={input} label={t("find")} value={text} onChange={onChange} onKeyDown={onKeyDown} />
      <IconButton icon={ChevronUp} label={t("previous")} onClick={() => older()} />
      <IconButton icon={ChevronDown} label={t("next")} onClick={newer} />
      <IconButton icon={X} label={t("closeSearch")} onClick={close} />
    </div>
  );
}
