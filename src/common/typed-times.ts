// Dates, times and durations as people type them, in English, Catalan or Spanish. Nothing ambiguous is guessed.

import { IsardError } from "./errors";
import { LANGUAGES } from "./messages/languages";

const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;

const DAYS_FROM_TODAY = new Map(Object.entries({ today: 0, avui: 0, hoy: 0, tomorrow: 1, dema: 1, manana: 1 }));
/** The words around a date or time that add nothing, as in "el 2 de marzo a las 9:00". */
const FILLERS = /\b(?:on|at|the|of|el|del?|a l[ae]s?)\b|\bd['’]|,/g;
/** A time at the end of a text, with an optional zone: 9:00, 09.30, 9h, 9h30, 3pm, 9:00:00Z, 9:00 +01:00. */
const TIME =
  /(?:^|\s|(?<=\d)t)(?<hour>\d\d?)(?:[:.h](?<minute>\d\d)(?::\d\d(?:\.\d+)?)?)? ?(?<unit>h|[ap]\.?m\.?)? ?(?<zone>z|utc|[+-]\d\d:?[0-5]\d)?$/;

/** A calendar day, as the time of its midnight in UTC. */
type Day = number;

/**
 * Reads a date and time, in this computer's time zone unless it names one. Without a date it is on the day of
 * `reference`, and without a year it is the next such date from `now`.
 */
export function parseTime(typed: string, now: Date, reference = now): Date {
  const plain = typed.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const text = plain.replace(FILLERS, " ").replace(/\s+/g, " ").trim();
  const match = TIME.exec(text);
  const { hour, minute, unit = "", zone } = match?.groups ?? {};
  if (!match || (minute === undefined && unit === "")) throw new IsardError("time-missing", { typed });
  const isTwelveHour = /^[ap]/.test(unit);
  if (Number(hour) > (isTwelveHour ? 12 : 23) || Number(minute) > 59)
    throw new IsardError("time-unreadable", { typed });
  const hours = isTwelveHour ? (Number(hour) % 12) + (unit.startsWith("p") ? 12 : 0) : Number(hour);
  const clock = (hours * 60 + Number(minute ?? 0)) * MINUTE_MS;
  const date = text.slice(0, match.index).trim();
  const toInstant = (day: Day): Date =>
    zone ? new Date(day + clock - zoneOffset(zone)) : localInstant(day + clock, typed);
  if (date === "") return toInstant(dayOf(reference));

  const today = dayOf(now);
  const weekday = weekdayOf(date);
  if (weekday === undefined) return toInstant(parseDay(date, today, typed));
  const day = today + ((weekday - new Date(today).getUTCDay() + 7) % 7) * DAY_MS;
  if (day !== today) return toInstant(day);
  if (toInstant(today) > now) throw ambiguous(typed, today, today + 7 * DAY_MS);
  return toInstant(today + 7 * DAY_MS);
}

/** Reads a duration such as 90m, 2h, 1h30, 1:30 or 1,5 hores, in minutes. A bare number is refused. */
export function parseMinutes(typed: string): number {
  const text = typed.trim().toLowerCase().replace(",", ".");
  const withHours = /^(\d+(?:\.\d+)?) ?(?::(?=\d\d$)|h|hrs?|hours?|hor[ae]s?) ?(?:([0-5]?\d) ?(?:m|min[a-z]*)?)?$/.exec(
    text,
  );
  const minutes = withHours
    ? Number(withHours[1]) * 60 + Number(withHours[2] ?? 0)
    : Number(/^(\d+) ?(?:m|min[a-z]*)$/.exec(text)?.[1]);
  if (!(minutes >= 1)) throw new IsardError("duration-unreadable", { typed });
  return Math.round(minutes);
}

function parseDay(date: string, today: Day, typed: string): Day {
  const daysAhead = DAYS_FROM_TODAY.get(date);
  if (daysAhead !== undefined) return today + daysAhead * DAY_MS;
  const words = date.split(/[ /.-]+/).filter((word) => word !== "");
  // A weekday may lead the date. "mar 2" is March, although "mar" is also the Spanish Tuesday.
  const isMonthFirst = monthOf(words[0]) !== undefined && words.slice(1).every((word) => monthOf(word) === undefined);
  const weekday = isMonthFirst ? undefined : weekdayOf(words[0]);
  const readings = readingsOf(weekday === undefined ? words : words.slice(1))
    .map(([year, month, day]) => calendarDay(year, month, day, today))
    .filter((day) => !Number.isNaN(day) && (weekday === undefined || new Date(day).getUTCDay() === weekday));
  const [first, second] = new Set(readings);
  if (first === undefined) throw new IsardError("time-unreadable", { typed });
  if (second !== undefined) throw ambiguous(typed, first, second);
  return first;
}

/** The dates that two or three words can mean. Two numbers can be day and month in either order. */
function readingsOf(words: string[]): [year: number | undefined, month: number, day: number][] {
  if (words.length < 2 || words.length > 3) return [];
  const [first = Number.NaN, second = Number.NaN, third] = words.map((word) =>
    Number(word.replace(/(?<=\d)(st|nd|rd|th)$/, "")),
  );
  if (first > 999) return [[first, second, third ?? Number.NaN]];
  const year = third !== undefined && third < 100 ? 2000 + third : third;
  const [leadingMonth, followingMonth] = words.map(monthOf);
  if (followingMonth) return [[year, followingMonth, first]];
  if (leadingMonth) return [[year, leadingMonth, second]];
  return [
    [year, second, first],
    [year, first, second],
  ];
}

/** The day, or NaN if the calendar has no such date. */
function calendarDay(year: number | undefined, month: number, day: number, today: Day): Day {
  const thisYear = new Date(today).getUTCFullYear();
  const isPast = Date.UTC(thisYear, month - 1, day) < today;
  const date = new Date(Date.UTC(year ?? thisYear + Number(isPast), month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : Number.NaN;
}

function monthOf(word: string | undefined): number | undefined {
  const months = Array.from({ length: 12 }, (_, month) => Date.UTC(2023, month));
  const index = indexOfName(word, months, { month: "long" });
  return index === undefined ? undefined : index + 1;
}

/** The weekday, with Sunday as 0. */
function weekdayOf(word: string | undefined): number | undefined {
  // 1 January 2023 was a Sunday.
  const days = Array.from({ length: 7 }, (_, day) => Date.UTC(2023, 0, 1 + day));
  return indexOfName(word, days, { weekday: "long" });
}

/** The one date whose name, in any of the languages, begins with a word of three letters or more. */
function indexOfName(word: string | undefined, dates: number[], part: Intl.DateTimeFormatOptions): number | undefined {
  if (word === undefined || !/^[a-z]{3,}$/.test(word)) return undefined;
  const formats = LANGUAGES.map((language) => new Intl.DateTimeFormat(language, { ...part, timeZone: "UTC" }));
  const isNamed = (date: number): boolean =>
    formats.some((format) =>
      format.format(date).normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().startsWith(word),
    );
  const found = dates.flatMap((date, index) => (isNamed(date) ? [index] : []));
  return found.length === 1 ? found[0] : undefined;
}

function dayOf(time: Date): Day {
  return Date.UTC(time.getFullYear(), time.getMonth(), time.getDate());
}

function zoneOffset(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)/.exec(zone) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * MINUTE_MS;
}

/** The instant at which this computer's clock shows `wallClock`. When summer time begins or ends, there are none or two. */
function localInstant(wallClock: number, typed: string): Date {
  const offsetAt = (time: number): number => new Date(time).getTimezoneOffset() * MINUTE_MS;
  const offsets = new Set([offsetAt(wallClock - DAY_MS), offsetAt(wallClock + DAY_MS)]);
  const [offset, other] = [...offsets].filter((each) => offsetAt(wallClock + each) === each);
  if (offset === undefined) throw new IsardError("time-skipped", { typed });
  if (other !== undefined) throw new IsardError("time-repeated", { typed });
  return new Date(wallClock + offset);
}

function ambiguous(typed: string, first: Day, second: Day): IsardError {
  const name = (day: Day): string => new Date(day).toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });
  return new IsardError("date-ambiguous", { typed, first: name(first), second: name(second) });
}
