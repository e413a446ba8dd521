import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { parseMinutes, parseTime } from "./typed-times";

// A Wednesday, at 12:00 in Madrid.
const NOW = new Date("2027-02-10T11:00Z");

beforeEach(() => void vi.stubEnv("TZ", "Europe/Madrid"));
afterEach(() => void vi.unstubAllEnvs());

const failure = (code, params = {}) => expect.objectContaining({ code, params: expect.objectContaining(params) });

test.each([
  ["15:30", "2027-02-10T14:30"],
  ["15h", "2027-02-10T14:00"],
  ["tomorrow at 3:30 PM", "2027-02-11T14:30"],
  ["tomorrow 12am", "2027-02-10T23:00"],
  ["Demà a les 9.30", "2027-02-11T08:30"],
  ["mañana 9h15", "2027-02-11T08:15"],
  ["dilluns 8:00", "2027-02-15T07:00"],
  ["miércoles 9:00", "2027-02-17T08:00"],
  ["25/3 9:00", "2027-03-25T08:00"],
  ["03/25/27 9:00", "2027-03-25T08:00"],
  ["25.3.2027 9:00", "2027-03-25T08:00"],
  ["4/4 9:00", "2027-04-04T07:00"],
  ["sat 3/4 9:00", "2027-04-03T07:00"],
  ["15 jan 9:00", "2028-01-15T08:00"],
  ["el 2 de març de 2027, 9:00", "2027-03-02T08:00"],
  ["2 d'abril 9:00", "2027-04-02T07:00"],
  ["Mar 2nd 9am", "2027-03-02T08:00"],
  ["mar 2 mar 9:00", "2027-03-02T08:00"],
  ["2027-03-02T09:00", "2027-03-02T08:00"],
  ["2027-03-02 09.30", "2027-03-02T08:30"],
  ["2027-03-02T09:00:00.000Z", "2027-03-02T09:00"],
  ["2027/03/02 9:00 -05:00", "2027-03-02T14:00"],
  ["2027-10-31 2:30+01:00", "2027-10-31T01:30"],
])("reads %s", (typed, utc) => {
  expect(parseTime(typed, NOW).toISOString()).toBe(`${utc}:00.000Z`);
});

test.each([
  ["3/4/2027 9:00", failure("date-ambiguous", { first: "3 April 2027", second: "4 March 2027" })],
  ["wednesday 16:00", failure("date-ambiguous", { first: "10 February 2027", second: "17 February 2027" })],
  ["tomorrow", failure("time-missing")],
  ["tomorrow 9", failure("time-missing")],
  ["2027-03-02", failure("time-missing")],
  ["30/2 9:00", failure("time-unreadable")],
  ["monday 2 March 9:00", failure("time-unreadable")],
  ["next monday 9:00", failure("time-unreadable")],
  ["25:00", failure("time-unreadable")],
  ["15:00pm", failure("time-unreadable")],
  ["2027-03-28 2:30", failure("time-skipped")],
  ["2027-10-31 2:30", failure("time-repeated")],
])("refuses %s", (typed, error) => {
  expect(() => parseTime(typed, NOW)).toThrow(error);
});

test("a time alone is on the day of the reference", () => {
  expect(parseTime("11:00", NOW, new Date("2027-04-01T22:30Z")).toISOString()).toBe("2027-04-02T09:00:00.000Z");
});

test("a duration needs its unit", () => {
  for (const typed of ["90m", "90 minuts", "1h30", "1h 30min", "1:30", "1,5 hores"])
    expect(parseMinutes(typed)).toBe(90);
  for (const typed of ["2", "0m", "-1h", "1h90", "soon"])
    expect(() => parseMinutes(typed)).toThrow(failure("duration-unreadable"));
});
