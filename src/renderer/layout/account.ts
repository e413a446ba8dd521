import { createContext, useContext } from "react";
import type { Role } from "../../common/model";
import { can, type Permission, type PermissionThing } from "../../common/permissions";

export interface SignedInAccount {
  /** Identifies the server and the user. When it changes, the signed-in UI is remounted and its cache is cleared. */
  key: string;
  role: Role;
  /** The server's host, for texts that name it. */
  server: string;
}

export const SignedInAccountContext = createContext<SignedInAccount | undefined>(undefined);

export function useAccount(): SignedInAccount {
  const account = useContext(SignedInAccountContext);
  if (!account) throw new Error("useAccount needs a SignedInAccountContext above it");
  return account;
}

/** Returns `can` for the signed-in user. */
export function useCan(): <P extends Permission>(permission: P, ...thing: PermissionThing<P>) => boolean {
  const user = useAccount();
  return (permission, ...thing) => can(user, permission, ...thing);
}
