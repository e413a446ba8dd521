import type { Transport } from "../../isardvdi/transport";
import type { Connector } from "../../system/network/connector";
import type { AccountMonitor } from "../account/monitor";
import type { Profile, Profiles } from "../account/profiles";
import type { Session, SessionDeps } from "../account/session";
import type { SignIn, SignInDeps } from "../account/sign-in";
import type { SignOut } from "../account/sign-out";
import type { StoredAccount } from "../account/stored-account";
import type { Wiring } from "./index";
import type { Lazy } from "./scope";

export interface AccountServices {
  readonly profiles: Lazy<Profiles>;
  /** Who is signed in where, and that user's files. It makes no request. */
  readonly account: Lazy<StoredAccount>;
  /** Trusts what the current profile trusts. It needs no sign-in. */
  readonly connector: Lazy<Connector>;
  readonly session: Lazy<Session>;
  readonly transport: Lazy<Transport>;
  readonly signIn: Lazy<SignIn>;
  readonly signOut: Lazy<SignOut>;
  /** For a window, which outlasts sign-ins: it alone calls `closeAccount`. */
  readonly accountMonitor: Lazy<AccountMonitor>;
}

export function accountServices({ services, program, account }: Wiring): AccountServices {
  const core = program.lazy(() => import("../account/core"));
  const sessionStore = program.lazy(async () => new (await core()).SessionStore(services.storage));
  const currentProfile = async (): Promise<Profile> => (await services.profiles()).current();
  const connect = program.lazy(async () => {
    const { Connector, trustOf } = await core();
    const { environment, log, systemProxy } = services.host;
    return (profile: Profile) => new Connector({ environment, log, systemProxy, trust: trustOf(profile) });
  });
  const signInParts = async (): Promise<SignInDeps> => ({
    host: services.host,
    profiles: await services.profiles(),
    sessionStore: await sessionStore(),
    connect: await connect(),
    forgetHosts: async ({ name }) => (await services.sshHostsFile()).removeFor(name),
  });
  const sessionParts = async (): Promise<SessionDeps> => {
    const profile = (await core()).chosen(await currentProfile());
    const signIn: SessionDeps["signIn"] = async (signal) =>
      (await import("../account/auto-sign-in")).signInForCommand(services, await sessionStore(), profile, signal);
    return {
      profile,
      sessionStore: await sessionStore(),
      connector: await services.connector(),
      fixed: (await services.account()).environmentKey(profile),
      signIn: services.host.frontEnd === "cli" ? signIn : undefined,
    };
  };

  return {
    profiles: program.lazy(async () => new (await core()).Profiles(services.storage, services.host)),
    account: program.lazy(
      async () =>
        new (await core()).StoredAccount(
          await services.profiles(),
          await sessionStore(),
          services.host.environment.env,
        ),
    ),
    connector: account.lazy(
      async () => (await connect())(await currentProfile()),
      (connector) => connector.close(),
    ),
    session: account.lazy(async () => new (await core()).Session(await sessionParts())),
    transport: account.lazy(async () => (await core()).openTransport(services)),
    signIn: program.lazy(async () => new (await import("../account/sign-in")).SignIn(await signInParts())),
    signOut: program.lazy(async () => new (await import("../account/sign-out")).SignOut(services, await signInParts())),
    accountMonitor: program.lazy(
      async () => new (await import("../account/monitor")).AccountMonitor(services, await services.signOut()),
      (monitor) => monitor.close(),
    ),
  };
}
