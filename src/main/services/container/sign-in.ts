import { SignIn, type SignInDeps } from "../account/sign-in";
import { SignOut, type SignOutDeps } from "../account/sign-out";
import { HostsFile } from "../guests/ssh/openssh/hosts-file";
import type { BaseServices } from "./base";

function signInDeps({ frontEnd, storage, profiles, sessionStore, storedAccount, connect }: BaseServices): SignInDeps {
  const hostsFile = new HostsFile(frontEnd.environment, storage);
  return {
    frontEnd,
    profiles,
    sessionStore,
    storedAccount,
    connect,
    forgetHosts: ({ name }) => hostsFile.removeFor(name),
  };
}

export function createSignIn(base: BaseServices): SignIn {
  return new SignIn(signInDeps(base));
}

export function createSignOut(base: BaseServices, loadKeys: SignOutDeps["loadKeys"]): SignOut {
  return new SignOut({ ...signInDeps(base), loadKeys });
}
