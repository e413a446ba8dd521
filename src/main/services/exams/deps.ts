import type { Clock } from "../../system/time";
import type { Session } from "../account/session";
import type { StoredAccount } from "../account/stored-account";
import type { ClassDeps } from "../classes/deps";
import type { GuestsDeps } from "../guests/deps";
import type { ExamStore } from "./exam-store";

/** What the actions on exams need. */
export interface ExamDeps extends ClassDeps {
  store: ExamStore;
  clock: Clock;
  session: Pick<Session, "user" | "neverSignIn" | "clockOffsetMs">;
  storedAccount: Pick<StoredAccount, "status">;
  guests: GuestsDeps;
}
