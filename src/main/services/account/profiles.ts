import { rm } from "node:fs/promises";
import { IsardError } from "../../../common/errors";
import type { Generation } from "../../../common/model";
import { asObject, optionalString } from "../../isardvdi/json";
import type { Environment } from "../../system/environment";
import type { Trust } from "../../system/network/dialer";
import { destinationOf } from "../../system/network/hosts";
import type { FileFormat, Storage, StoredFile } from "../../system/storage";
import { GENCAT_ORIGIN, hostOf, parseAddress } from "./address";

export const SIGN_IN_METHODS = ["form", "saml", "browser"] as const;
export type SignInMethod = (typeof SIGN_IN_METHODS)[number];

/** A saved server and how to sign in to it. It holds nothing about the user, so it is kept after a sign-out. */
export interface Profile {
  name: string;
  origin: string;
  generation?: Generation;
  /** The category's id, or its name as it was typed. */
  category?: string;
  /** The sign-in method that worked last time. */
  method?: SignInMethod;
  /** The trusted CA certificates, as PEM. They are copied here, since the file that they came from may move. */
  ca?: string;
  /** The fingerprint of a certificate that the user confirmed. */
  fingerprint?: string;
  /** Marks the placeholder that is current after the current profile was removed. Nobody can sign in to it. */
  isPlaceholder?: true;
}

export interface AddProfileInput {
  name: string;
  url: string;
  category?: string;
  caFile?: string;
}

export interface SavedProfiles {
  current: string | null;
  profiles: Profile[];
}

/** A valid profile name. It becomes part of a folder's name, on file systems that ignore case and a final dot. */
const NAME = /^[a-z\d]([a-z\d._-]{0,38}[a-z\d])?$/;

const PROFILES: FileFormat<SavedProfiles> = {
  name: "profiles.json",
  format: 1,
  empty: () => ({ current: null, profiles: [] }),
  parse(stored) {
    const { current, profiles } = asObject(stored);
    if (!Array.isArray(profiles)) throw new TypeError("no profiles");
    return { current: optionalString(current) ?? null, profiles: profiles.map(parseProfile) };
  },
};

function parseProfile(stored: unknown): Profile {
  const fields = asObject(stored);
  const name = optionalString(fields.name) ?? "";
  if (!NAME.test(name)) throw new TypeError("bad name");
  return {
    name,
    origin: parseAddress(optionalString(fields.origin) ?? "").origin,
    generation: (["v3", "v4"] as const).find((known) => known === fields.generation),
    category: optionalString(fields.category),
    method: SIGN_IN_METHODS.find((known) => known === fields.method),
    ca: optionalString(fields.ca),
    fingerprint: optionalString(fields.fingerprint),
  };
}

/** Returns the profile's folder, relative to the settings folder. */
export function profileFolder({ name }: Pick<Profile, "name">): string {
  return `profiles/isard-${name}`;
}

export function trustOf({ origin, ca, fingerprint }: Profile): Trust {
  return { ca, pinned: fingerprint ? { host: destinationOf(new URL(origin)).host, fingerprint } : undefined };
}

export interface ProfilesOptions {
  environment: Environment;
  profile?: string;
  requireNamedProfile?: boolean;
}

export class Profiles {
  private readonly file: StoredFile<SavedProfiles>;
  /**
   * The name of the profile in use. Once set, only `use` changes it, so this process does not follow another one's
   * switch.
   */
  private selected: string | undefined;

  constructor(
    private readonly storage: Storage,
    private readonly options: ProfilesOptions,
  ) {
    this.file = storage.file(PROFILES);
    this.selected = this.named;
  }

  list(): Promise<SavedProfiles> {
    return this.file.read();
  }

  /**
   * Returns the profile in use: the named one, else ISARD_URL's, else the saved choice, else Gencat. ISARD_URL's and
   * Gencat's may be unsaved.
   */
  async current(): Promise<Profile> {
    const saved = await this.file.read();
    const url = this.options.environment.env.ISARD_URL;
    if (this.options.requireNamedProfile && this.selected && this.selected === this.named)
      return existing(saved, this.selected);
    const profile =
      find(saved, this.selected) ?? (url ? forAddress(saved, url) : (find(saved, saved.current) ?? fallback(saved)));
    if (find(saved, profile.name)) this.selected = profile.name;
    return profile;
  }

  async get(name: string): Promise<Profile> {
    return existing(await this.file.read(), name.toLowerCase());
  }

  /** Returns the profile that a sign-in to this address or name would use. It saves nothing. */
  async target(
    address: string | undefined,
    name = this.options.requireNamedProfile ? this.named : undefined,
  ): Promise<Profile> {
    const saved = await this.file.read();
    const known = find(saved, name?.toLowerCase());
    const url = address ?? (name && !known ? this.options.environment.env.ISARD_URL : undefined);
    if (url === undefined)
      return name ? existing(saved, name.toLowerCase()) : requireChosenProfile(await this.current());
    if (!name) return forAddress({ ...saved, current: this.selected ?? saved.current }, url);
    const { origin, category } = parseAddress(url);
    if (known && known.origin !== origin) {
      throw new IsardError("profile-other-server", { name: known.name, host: hostOf(known.origin) });
    }
    return { ...known, name: validName(name), origin, category: category ?? known?.category };
  }

  /** Saves a server under a name, without signing in. */
  async add({ name, url, category: given, caFile }: AddProfileInput): Promise<Profile> {
    const ca =
      caFile === undefined
        ? undefined
        : await (await import("./certificates")).readCaFile(this.options.environment, caFile);
    const { origin, category } = parseAddress(url);
    const profile = { name: validName(name), origin, category: given ?? category, ca };
    await this.file.update((saved) => {
      if (find(saved, profile.name)) throw new IsardError("profile-exists", { name: profile.name });
      return withProfile(saved, profile);
    });
    return profile;
  }

  /** Saves a profile. The first one also becomes the current one. */
  async save(profile: Profile): Promise<void> {
    await this.file.update((saved) => withProfile(saved, profile));
  }

  async saveGeneration(profile: Profile, generation: Generation): Promise<void> {
    await this.file.update((saved) => {
      const known = find(saved, profile.name);
      return known?.generation === generation ? saved : withProfile(saved, { ...(known ?? profile), generation });
    });
  }

  async use(typedName: string): Promise<Profile> {
    const name = typedName.toLowerCase();
    const saved = await this.file.update((before) =>
      existing(before, name).name === before.current ? before : { ...before, current: name },
    );
    this.selected = name;
    return existing(saved, name);
  }

  /** Deletes a profile. No other becomes current, so that no request goes to a server that the user did not choose. */
  async remove({ name }: Profile): Promise<void> {
    await this.file.update(({ current, profiles }) => ({
      current: current === name ? null : current,
      profiles: profiles.filter((profile) => profile.name !== name),
    }));
    await rm(this.storage.path(profileFolder({ name })), { recursive: true, force: true });
  }

  /**
   * Whether the environment's credentials may be sent to this profile's server. They may not if ISARD_URL names
   * another.
   */
  mayUseEnvCredentials({ origin }: Profile): boolean {
    const url = this.options.environment.env.ISARD_URL;
    return !url || parseAddress(url).origin === origin;
  }

  /** Whether the profile in use is the saved choice, also when ISARD_URL chose it. */
  async isSavedChoice(): Promise<boolean> {
    return (await this.current()).name === (await this.file.read()).current;
  }

  /** The environment variable that outranks the saved choice of profile, if one is set. */
  get overridingVariable(): string | undefined {
    return ["ISARD_PROFILE", "ISARD_URL"].find((variable) => this.options.environment.env[variable]);
  }

  private get named(): string | undefined {
    return (this.options.profile || this.options.environment.env.ISARD_PROFILE || undefined)?.toLowerCase();
  }
}

function find({ profiles }: SavedProfiles, name: string | null | undefined): Profile | undefined {
  return profiles.find((profile) => profile.name === name);
}

function existing(saved: SavedProfiles, name: string): Profile {
  const profile = find(saved, name);
  if (!profile) throw new IsardError("profile-unknown", { name });
  return profile;
}

function withProfile({ current, profiles }: SavedProfiles, profile: Profile): SavedProfiles {
  const others = profiles.filter(({ name }) => name !== profile.name);
  return {
    current: profiles.length === 0 ? profile.name : current,
    profiles: [...others, profile].sort((a, b) => (a.name < b.name ? -1 : 1)),
  };
}

function validName(typed: string): string {
  const name = typed.toLowerCase();
  if (!NAME.test(name)) throw new IsardError("profile-name-invalid", { name: typed });
  return name;
}

/**
 * Returns the profile to use when none is current: Gencat if none is saved, else a placeholder that makes the user
 * choose.
 */
function fallback(saved: SavedProfiles): Profile {
  return saved.profiles.length === 0
    ? forAddress(saved, GENCAT_ORIGIN)
    : { name: "-", origin: GENCAT_ORIGIN, isPlaceholder: true };
}

export function requireChosenProfile(profile: Profile): Profile {
  if (profile.isPlaceholder) throw new IsardError("profile-not-chosen");
  return profile;
}

/** Returns the saved profile for a server, preferring the current one, or else a new one named after the host. */
function forAddress(saved: SavedProfiles, address: string): Profile {
  const { origin, category } = parseAddress(address);
  const known = [find(saved, saved.current), ...saved.profiles].find((profile) => profile?.origin === origin);
  if (known) return { ...known, category: category ?? known.category };
  const host = origin === GENCAT_ORIGIN ? "gencat" : new URL(origin).hostname;
  const stem =
    host
      .replace(/[^a-z\d.-]+/g, "-")
      .slice(0, 36)
      .replace(/^\W+|\W+$/g, "") || "server";
  let name = stem;
  for (let number = 2; find(saved, name); number++) name = `${stem}-${number}`;
  return { name, origin, category };
}
