import { randomBytes } from "node:crypto";
import { IsardError } from "../../../common/errors";
import { OS_SOURCES, type OsSource } from "../../../common/installers";
import { msg } from "../../../common/messages/message";
import type { Desktop, GuestCredentials } from "../../../common/model";
import { checkNameFree, checkNaming, findNamed } from "../../../common/names/validate";
import type { IsardApi } from "../../isardvdi/api";
import { pickOsProfile } from "../hardware/os-profile";
import { withoutUndefined } from "../hardware/validate-edit";
import { validateMediaInput } from "../media/media";
import type { OperationContext } from "../operations/operation-context";
import { requirePermission } from "../operations/require-permission";
import { askNewPassword } from "../seeds/new-password";
import { type BuildStore, hasBegunInstalling, isCreatedBy, type StoredBuild } from "./build-store";
import { type BuildHardware, checkBuildHardware, defaultBuildHardware } from "./hardware";
import { mediaNameFromUrl } from "./install-media";
import { requiredManualStep } from "./manual-steps";
import type { OsReleases } from "./sources";

export interface BuildInput {
  source?: OsSource;
  isoUrl?: string;
  name?: string;
  seedUrl?: string;
  guestUser?: string;
  guestPassword?: string;
  hardware?: Partial<BuildHardware>;
  /** Wait for the guest to power off, instead of asking the user when the installation has finished. */
  unattended?: boolean;
  promote?: boolean;
}

export interface BuildPlan {
  build: StoredBuild;
  /** The guest's user and password. Undefined keeps the desktop's current ones. */
  credentials: GuestCredentials | undefined;
  unattended: boolean;
}

/** Plans a new or resumed build. It does all the validation and asks all the questions, before anything is created. */
export class BuildPlanner {
  constructor(
    private readonly api: IsardApi,
    private readonly releases: OsReleases,
    private readonly store: BuildStore,
  ) {}

  async plan(typed: BuildInput, ctx: OperationContext): Promise<BuildPlan> {
    const { signal, prompter } = ctx;
    const { unattended = false, promote = false } = typed;
    if (!unattended && !prompter?.canAsk) throw new IsardError("build-needs-person");
    const input = validateInput(typed);
    await requirePermission(this.api, "manage-templates", ctx);
    const [unfinished, desktops, allowed] = await Promise.all([
      this.store.list(),
      this.api.desktops(signal),
      this.api.allowedHardware(signal),
    ]);

    const { earlier, ...identity } = await this.identify(input, unfinished, ctx);
    const desktop = earlier && findBuildDesktop(earlier, desktops);
    const build: StoredBuild = {
      account: this.store.account,
      ...identity,
      seedUrl: input.seedUrl ?? earlier?.seedUrl ?? null,
      guestUser: input.guestUser ?? earlier?.guestUser ?? null,
      hardware: {
        ...(earlier?.hardware ?? defaultBuildHardware(allowed)),
        ...withoutUndefined(input.hardware ?? {}),
      },
      osProfileId: desktop ? earlier.osProfileId : await this.osProfile(identity.isoUrl, ctx),
      promote,
      mark: earlier?.mark ?? randomBytes(6).toString("hex"),
      desktopId: desktop?.id ?? null,
      stage: desktop ? earlier.stage : "preparing",
    };
    if (desktop) {
      checkResumable(earlier, build);
    } else {
      checkNaming(build);
      if (findNamed(desktops, build.name)) throw new IsardError("build-name-taken", { name: build.name });
      build.hardware = checkBuildHardware(build.hardware, allowed);
    }
    if (promote && build.stage !== "promoting") checkNameFree(await this.api.ownTemplates(signal), build.name);

    prompter?.notify(msg(earlier ? "build-resuming" : "build-beginning", { name: build.name, ...build.hardware }));
    const manualStep = requiredManualStep(build);
    if (manualStep && !hasBegunInstalling(build)) prompter?.notify(manualStep);
    const credentials = await this.credentials(build, input, desktop, ctx);
    return { build: { ...build, guestUser: credentials?.username ?? build.guestUser }, credentials, unattended };
  }

  /** Decides the installer, the build's name, and which unfinished build to resume, if any. */
  private async identify(input: BuildInput, unfinished: StoredBuild[], ctx: OperationContext): Promise<BuildIdentity> {
    const named = input.name === undefined ? undefined : unfinished.find(({ name }) => name === input.name);
    const source = input.isoUrl ? null : (input.source ?? (named ? named.source : await askSource(ctx)));
    const hasSameInstaller = (other: StoredBuild): boolean =>
      other.source === source && (input.isoUrl === undefined || other.isoUrl === input.isoUrl);
    const candidates = input.name === undefined ? unfinished.filter((other) => other.nameIsDerived) : [named];
    const same = candidates.find((other) => other && hasSameInstaller(other));
    if (same) return { earlier: same, name: same.name, nameIsDerived: same.nameIsDerived, source, isoUrl: same.isoUrl };

    if (source) ctx.progress?.({ step: msg("build-finding-release") });
    const release = source ? await this.releases.newest(source, ctx.signal) : undefined;
    const isoUrl = release?.url ?? input.isoUrl ?? "";
    const name = input.name ?? (release ? `${source}-${release.version}` : mediaNameFromUrl(isoUrl).toLowerCase());
    const earlier = unfinished.find((other) => other.name === name);
    return { earlier, name, nameIsDerived: input.name === undefined, source, isoUrl };
  }

  private async osProfile(isoUrl: string, { signal, prompter }: OperationContext): Promise<string> {
    const profiles = await this.api.osProfiles(signal);
    const profile = pickOsProfile(profiles, isoUrl);
    if (!profile) throw new IsardError("build-no-os-profile");
    prompter?.notify(msg("build-os-profile", { id: profile.id, ids: profiles.map(({ id }) => id).join(", ") }));
    return profile.id;
  }

  /** Gets the guest's user and password. They must match the seed's, since the bastion signs in with them. */
  private async credentials(
    build: StoredBuild,
    { guestPassword }: BuildInput,
    desktop: Desktop | undefined,
    { prompter, signal }: OperationContext,
  ): Promise<GuestCredentials | undefined> {
    let username = build.guestUser;
    if (desktop && guestPassword === undefined) {
      const current = await this.api.desktopSettings(desktop.id, signal);
      if (username === null || username === current.credentials.username) return undefined;
    }
    if (username === null && build.seedUrl && prompter?.canAsk) {
      username = (await prompter.text(msg("build-ask-guest-user"))).trim();
    }
    if (!username) {
      if (guestPassword !== undefined) throw new IsardError("build-guest-user-needed");
      prompter?.notify(msg("build-default-credentials"));
      return undefined;
    }
    const password = guestPassword ?? (await askNewPassword(username, prompter));
    if (!/^\P{Cc}+$/u.test(password)) throw new IsardError("build-guest-password-invalid");
    return { username, password };
  }
}

type BuildIdentity = Pick<StoredBuild, "name" | "nameIsDerived" | "source" | "isoUrl"> & {
  earlier: StoredBuild | undefined;
};

function validateInput(input: BuildInput): BuildInput {
  const url = (typed: string | undefined): string | undefined =>
    typed === undefined ? undefined : validateMediaInput({ name: mediaNameFromUrl(typed), url: typed }).url;
  const name = input.name?.trim().normalize();
  checkNaming({ name });
  return {
    ...input,
    name,
    isoUrl: url(input.isoUrl),
    seedUrl: url(input.seedUrl),
    guestUser: input.guestUser?.trim(),
  };
}

function askSource({ prompter }: OperationContext): Promise<OsSource> {
  if (!prompter?.canAsk) throw new IsardError("build-source-needed", { sources: OS_SOURCES.join(", ") });
  const choices = OS_SOURCES.map((source) => ({ value: source, label: msg(`build-source-${source}`) }));
  return prompter.choose(msg("build-ask-source"), choices, { numbered: true });
}

function findBuildDesktop(build: StoredBuild, desktops: Desktop[]): Desktop | undefined {
  return desktops.find((desktop) => desktop.id === build.desktopId || isCreatedBy(desktop, build));
}

/** Refuses to resume with other hardware once the desktop exists, or with other ISOs once the installer has run. */
function checkResumable(earlier: StoredBuild, wanted: StoredBuild): void {
  const sameMedia = earlier.isoUrl === wanted.isoUrl && earlier.seedUrl === wanted.seedUrl;
  const sameHardware = JSON.stringify(earlier.hardware) === JSON.stringify(wanted.hardware);
  if (sameHardware && (sameMedia || !hasBegunInstalling(earlier))) return;
  throw new IsardError("build-differs", { name: earlier.name });
}
