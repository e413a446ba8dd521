import { AuthApi } from "../../isardvdi/auth/auth-api";
import { type IsardError, isIsardError } from "../../messages/error";
import type { Work } from "../work";
import type { Profile } from "./profiles";
import type { SignInParts } from "./sign-in";

export interface SignedOut {
  /** `kept`: an API key, which the server holds until it expires or is replaced. `none`: nobody was signed in. */
  atServer: "revoked" | "failed" | "kept" | "none";
  /** Why the server could not be told. */
  failure?: IsardError;
}

export class SignOut {
  constructor(private readonly parts: SignInParts) {}

  /** This computer forgets the user whatever the server does: the next person must see nothing of them. */
  async run(profile: Profile, { signal }: Work): Promise<SignedOut> {
    const { vault, connect, closeAccount } = this.parts;
    const session = await vault.session(profile);
    await vault.wipe(profile);
    await closeAccount();
    if (!session || session.ended) return { atServer: "none" };
    if (session.renewAt === null) return { atServer: "kept" };
    const connector = connect(profile);
    try {
      await new AuthApi(connector, profile.origin, signal).logOut(session.token);
      return { atServer: "revoked" };
    } catch (error) {
      if (!isIsardError(error) || signal?.aborted) throw error;
      return { atServer: "failed", failure: error };
    } finally {
      connector.close();
    }
  }
}
