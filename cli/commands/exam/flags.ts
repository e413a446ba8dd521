import { MAX_EXAM_MINUTES } from "../../../src/common/exams";
import type { ArgumentDefinition, FlagDefinition } from "../../definition";

export const examClassArgument = {
  usage: "[class]",
  help: "The class's name or id; left out, the one whose exam is running",
} as const satisfies ArgumentDefinition;

export const minutesValue = {
  value: "n",
  number: { min: 0.01, max: MAX_EXAM_MINUTES },
} as const satisfies FlagDefinition;

export const detachFlag = {
  help: "Return at once, and keep the time in a background process that ends with the exam",
} as const satisfies FlagDefinition;
