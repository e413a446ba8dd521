import { useMemo } from "react";
import { formatBytes } from "../../common/formats";
import { useLanguage } from "./language";

export interface Formats {
  number(value: number): string;
  bytes(bytes: number): string;
  /** The hour alone for today, else the date too. */
  when(time: string | number): string;
  list(items: string[]): string;
  /** Compares two names for sorting. Numbers count as numbers, so `aula-2` comes before `aula-10`. */
  compare(a: string, b: string): number;
}

export function useFormats(): Formats {
  const language = useLanguage();
  return useMemo(() => {
    // Schools here keep a 24-hour clock, whichever language the app speaks.
    const locale = language === "en" ? "en-GB" : language;
    const number = (value: number): string => value.toLocaleString(locale, { maximumFractionDigits: 1 });
    return {
      number,
      bytes: (bytes) => formatBytes(bytes, number),
      compare: new Intl.Collator(locale, { numeric: true }).compare,
      when(time) {
        const date = new Date(time);
        const isToday = date.toDateString() === new Date().toDateString();
        return date.toLocaleString(locale, { timeStyle: "short", dateStyle: isToday ? undefined : "medium" });
      },
      list: (items) => new Intl.ListFormat(locale).format(items),
    };
  }, [language]);
}
