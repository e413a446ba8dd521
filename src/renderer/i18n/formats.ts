import { useMemo } from "react";
import { useLanguage } from "./language";

export interface Formats {
  number(value: number): string;
  bytes(bytes: number): string;
  /** The hour alone for today, else the date too. */
  when(time: string | number): string;
  list(items: string[]): string;
}

const BYTE_UNITS = ["B", "kB", "MB", "GB", "TB"];

export function useFormats(): Formats {
  const language = useLanguage();
  return useMemo(() => {
    // Schools here keep a 24-hour clock, whichever language the app speaks.
    const locale = language === "en" ? "en-GB" : language;
    const number = (value: number): string => value.toLocaleString(locale, { maximumFractionDigits: 1 });
    return {
      number,
      bytes(bytes) {
        const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), BYTE_UNITS.length - 1);
        return `${number(bytes / 1000 ** power)} ${BYTE_UNITS[power]}`;
      },
      when(time) {
        const date = new Date(time);
        const isToday = date.toDateString() === new Date().toDateString();
        return date.toLocaleString(locale, { timeStyle: "short", dateStyle: isToday ? undefined : "medium" });
      },
      list: (items) => new Intl.ListFormat(locale).format(items),
    };
  }, [language]);
}
