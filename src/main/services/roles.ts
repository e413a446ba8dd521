import { IsardError } from "../../common/errors";
import { isTeacher } from "../../common/states";
import type { UserApi } from "../isardvdi/api";

/** Call it before the first question or write, so that nobody fills in a form only to be refused. */
export async function requireTeacher(api: UserApi, signal?: AbortSignal): Promise<void> {
  if (!isTeacher(await api.user(signal))) throw new IsardError("teachers-only");
}
