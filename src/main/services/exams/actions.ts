import { keepTimeInBackground } from "./background";
import { cancel, extend, finish } from "./extend-and-finish";
import { keepTime } from "./keep-time";
import { start } from "./start";
import { status } from "./status";

/** The actions on exams, as `account.loadExams()` offers them. */
export const examActions = { start, status, extend, finish, cancel, keepTime, keepTimeInBackground };
