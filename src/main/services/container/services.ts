import { installKind } from "../../system/install-location";
import type { Connector } from "../../system/network/connector";
import { requireChosenProfile } from "../account/profiles";
import type { SignIn } from "../account/sign-in";
import type { SignOut } from "../account/sign-out";
import type { Doctor } from "../doctor/doctor";
import type { SeedPublisher } from "../seeds/publisher";
import type { SeedFiles } from "../seeds/seed-files";
import type { Skill } from "../skill/skill";
import type { UpdateCheck } from "../updates/update-check";
import type { Updater } from "../updates/updater";
import { type Account, createAccount } from "./account";
import { type BaseServices, createBaseServices, newCloseStack } from "./base";
import type { FrontEnd } from "./front-end";
import { once } from "./lifetime";
import { createServerServices } from "./server";

/** What a front end can do with nobody signed in, and the way to the account. Only front ends receive this object. */
export interface Services extends Pick<BaseServices, "frontEnd" | "storage" | "profiles" | "storedAccount"> {
  /** The account of the current profile, which is the same object until `closeAccount`. Opening makes no request. */
  openAccount(): Promise<Account>;
  /** A connector that trusts what the current profile trusts. It needs no account, and closes with it. */
  openConnector(): Promise<Connector>;
  /** Closes the account with its connections and caches. Call it when the user or the profile has changed. */
  closeAccount(): Promise<void>;
  loadSignIn(): Promise<SignIn>;
  loadSignOut(): Promise<SignOut>;
  /** Removes the installed SSH hosts, whichever profile they belong to. Returns false when there were none. */
  removeSshHosts(): Promise<boolean>;
  loadSeedFiles(): Promise<SeedFiles>;
  loadSeedPublisher(): Promise<SeedPublisher>;
  loadSkill(): Promise<Skill>;
  loadUpdater(): Promise<Updater>;
  /** Resolves to undefined in a source checkout with no ISARD_BASE_URL, which has no update server. */
  loadUpdateCheck(): Promise<UpdateCheck | undefined>;
  /** Opens the installed app at a route, and returns whether it did. */
  openInApp(input: { route: string }): Promise<boolean>;
  loadDoctor(): Promise<Doctor>;
}

export function createServices(frontEnd: FrontEnd): Services {
  const base = createBaseServices(frontEnd);
  const { environment } = frontEnd;
  const { storage, profiles, storedAccount } = base;

  const forCurrentProfile = () => {
    const closeStack = newCloseStack(frontEnd);
    return {
      closeStack,
      account: once(async () =>
        closeStack.add(createAccount(createServerServices(base, requireChosenProfile(await profiles.current())))),
      ),
      connector: once(async () => closeStack.add(base.connect(await profiles.current()))),
    };
  };
  let current = forCurrentProfile();
  const openAccount = (): Promise<Account> => current.account();
  const openConnector = (): Promise<Connector> => current.connector();

  const loadUpdater = async () => new (await import("../updates/updater")).Updater(environment, await openConnector());
  const loadKeys = async () => {
    const account = await openAccount();
    account.session.neverSignIn();
    return (await account.loadGuests()).keys;
  };

  return {
    frontEnd,
    storage,
    profiles,
    storedAccount,
    openAccount,
    openConnector,
    closeAccount() {
      const { closeStack } = current;
      current = forCurrentProfile();
      return closeStack.close();
    },
    loadSignIn: async () => (await import("./sign-in")).createSignIn(base),
    loadSignOut: async () => (await import("./sign-in")).createSignOut(base, loadKeys),
    removeSshHosts: async () =>
      new (await import("../guests/ssh/openssh/hosts-file")).HostsFile(environment, storage).remove(),
    loadSeedFiles: async () => new (await import("../seeds/seed-files")).SeedFiles(environment),
    loadSeedPublisher: async () =>
      new (await import("../seeds/publisher")).SeedPublisher(environment, await openConnector()),
    loadSkill: async () => new (await import("../skill/skill")).Skill(environment),
    loadUpdater,
    async loadUpdateCheck() {
      if (installKind() === "source" && !environment.env.ISARD_BASE_URL) return undefined;
      return new (await import("../updates/update-check")).UpdateCheck({ environment, storage, loadUpdater });
    },
    openInApp: async (input) => (await import("../viewers/open-in-app")).openInApp(frontEnd, profiles, input),
    loadDoctor: async () => (await import("./doctor")).createDoctor(base, { openAccount, openConnector }),
  };
}
