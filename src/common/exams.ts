import { localTime } from "./formats";

/**
 * Where a student is in an exam. After the bell they go through `collecting`, `marking` and `stopping` to `finished`.
 * A student whose work could not all be collected ends as `incomplete`, and their desktops are not stopped.
 */
export const EXAM_STATES = ["working", "collecting", "marking", "stopping", "finished", "incomplete"] as const;
export type ExamState = (typeof EXAM_STATES)[number];

export const MAX_EXAM_MINUTES = 1440;
export const DEFAULT_SNAPSHOT_MINUTES = 5;

/** The time that is left, as `1:05:09` or `5:09`. */
export function formatCountdown(milliseconds: number): string {
  const seconds = Math.max(Math.ceil(milliseconds / 1000), 0);
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const pad = (value: number): string => String(value).padStart(2, "0");
  return `${hours > 0 ? `${hours}:${pad(minutes)}` : minutes}:${pad(seconds % 60)}`;
}

/** A time in epoch milliseconds as `2026-03-02 09:30`, in this computer's time zone. */
export function examTimeText(time: number): string {
  return localTime(new Date(time).toISOString()) ?? "";
}
