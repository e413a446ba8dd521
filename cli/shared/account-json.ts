import type { AccountStatus } from "../../src/main/services/account/stored-account";

export interface AccountJson extends Pick<AccountStatus, "profile" | "state" | "credential" | "user"> {
  url: string;
}

export function accountJson({ profile, origin, state, credential, user }: AccountStatus): AccountJson {
  return { profile, url: origin, state, credential, user };
}
