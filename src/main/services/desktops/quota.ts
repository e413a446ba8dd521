import type { Quota } from "../../../common/model";
import type { OperationContext } from "../operations/operation-context";
import type { DesktopDeps } from "./deps";

/** What the user has, and may have, of each resource. */
export function quota({ api }: DesktopDeps, { signal }: OperationContext): Promise<Quota> {
  return api.quota(signal);
}
