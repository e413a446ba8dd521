import { randomBytes } from "node:crypto";
import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Desktop, GuestCredentials } from "../../../common/model";
import { checkNameFree, checkNaming, findNamed } from "../../../common/names/validate";
import type { IsardApi } from "../../isardvdi/api";
import { withoutUndefined } from "../desktops/validate-edit";
import { checkMediaOrder } from "../media/media";
import type { OperationContext } from "../operations/operation-context";
import { requireTeacher } from "../roles";
import { askNewPassword } from "../seeds/new-password";
import { type Build, type BuildStore, bearsMark, hasBegunInstalling } from "./build-store";
import { type BuildHardware, checkBuildHardware, defaultBuildHardware } from "./hardware";
import { mediaName } from "./install-media";
import { attentionNeeded } from "./manual-steps";
import { pickOsProfile } from "./os-profile";
import { type OsReleases, type OsSource, SOURCES } from "./sources";

export interface BuildRequest {
  source?: OsSource;
  isoUrl?: string;
  name?: string;
  seedUrl?: string;
  guestUser?: string;
  guestPassword?: string;
  hardware?: Partial<BuildHardware>;
  /** Waits for the guest to power off, instead of for a person's word. */
  unattended?: boolean;
  promote?: boolean;
}

export interface BuildPlan {
  build: Build;
  /** Undefined leaves the desktop's as they are. */
  credentials: GuestCredentials | undefined;
  unattended: boolean;
}

/** Turns a request into a plan, new or resumed. Every question and refusal comes here, before anything is made. */
export class Planner {
  constructor(
    private readonly api: IsardApi,
    private readonly releases: OsReleases,
    private readonly journal: BuildStore,
  ) {}

  async plan(typed: BuildRequest, ctx: OperationContext): Promise<BuildPlan> {
    const { signal, prompter } = ctx;
    const { unattended = false, promote = false } = typed;
    const request = checked(typed);
    await requireTeacher(this.api, signal);
    const [unfinished, desktops, allowed] = await Promise.all([
      this.journal.list(),
      this.api.desktops(signal),
      this.api.allowedHardware(signal),
    ]);

    const { earlier, ...identity } = await this.identify(request, unfinished, ctx);
    const desktop = earlier && desktopOf(earlier, desktops);
    const build: Build = {
      account: this.journal.account,
      ...identity,
      seedUrl: request.seedUrl ?? earlier?.seedUrl ?? null,
      guestUser: request.guestUser ?? earlier?.guestUser ?? null,
      hardware: {
        ...(earlier?.hardware ?? defaultBuildHardware(allowed)),
        ...withoutUndefined(request.hardware ?? {}),
      },
      osProfileId: desktop ? earlier.osProfileId : await this.osProfile(identity.isoUrl, ctx),
      promote,
      mark: earlier?.mark ?? randomBytes(6).toString("hex"),
      desktopId: desktop?.id ?? null,
      stage: desktop ? earlier.stage : "preparing",
    };
    if (desktop) {
      checkStillPossible(earlier, build);
    } else {
      checkNaming(build);
      if (findNamed(desktops, build.name)) throw new IsardError("build-name-taken", { name: build.name });
      build.hardware = checkBuildHardware(build.hardware, allowed);
    }
    if (promote && build.stage !== "promoting") checkNameFree(await this.api.ownTemplates(signal), build.name);

    prompter?.notify(msg(earlier ? "build-resuming" : "build-beginning", { name: build.name, ...build.hardware }));
    const need = attentionNeeded(build);
    if (need && !hasBegunInstalling(build)) prompter?.notify(need);
    const credentials = await this.credentials(build, request, desktop, ctx);
    return { build: { ...build, guestUser: credentials?.username ?? build.guestUser }, credentials, unattended };
  }

  /** Which installer, under which name, and the unfinished build that this one continues. */
  private async identify(request: BuildRequest, unfinished: Build[], ctx: OperationContext): Promise<Identity> {
    const named = request.name === undefined ? undefined : unfinished.find(({ name }) => name === request.name);
    const source = request.isoUrl ? null : (request.source ?? (named ? named.source : await askSource(ctx)));
    const isSameOrigin = (other: Build): boolean =>
      other.source === source && (request.isoUrl === undefined || other.isoUrl === request.isoUrl);
    const candidates = request.name === undefined ? unfinished.filter((other) => other.nameIsDerived) : [named];
    const same = candidates.find((other) => other && isSameOrigin(other));
    if (same) return { earlier: same, name: same.name, nameIsDerived: same.nameIsDerived, source, isoUrl: same.isoUrl };

    if (source) ctx.progress?.({ step: msg("build-finding-release") });
    const release = source ? await this.releases.newest(source, ctx.signal) : undefined;
    const isoUrl = release?.url ?? request.isoUrl ?? "";
    const name = request.name ?? (release ? `${source}-${release.version}` : mediaName(isoUrl).toLowerCase());
    const earlier = unfinished.find((other) => other.name === name);
    return { earlier, name, nameIsDerived: request.name === undefined, source, isoUrl };
  }

  private async osProfile(isoUrl: string, { signal, prompter }: OperationContext): Promise<string> {
    const profiles = await this.api.osProfiles(signal);
    const profile = pickOsProfile(profiles, isoUrl);
    if (!profile) throw new IsardError("build-no-os-profile");
    prompter?.notify(msg("build-os-profile", { id: profile.id, ids: profiles.map(({ id }) => id).join(", ") }));
    return profile.id;
  }

  /** The bastion signs in with these, so they must be the ones that the seed gives the guest. */
  private async credentials(
    build: Build,
    { guestPassword }: BuildRequest,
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

type Identity = Pick<Build, "name" | "nameIsDerived" | "source" | "isoUrl"> & { earlier: Build | undefined };

function checked(request: BuildRequest): BuildRequest {
  const url = (typed: string | undefined): string | undefined =>
    typed === undefined ? undefined : checkMediaOrder({ name: mediaName(typed), url: typed }).url;
  const name = request.name?.trim().normalize();
  checkNaming({ name });
  return {
    ...request,
    name,
    isoUrl: url(request.isoUrl),
    seedUrl: url(request.seedUrl),
    guestUser: request.guestUser?.trim(),
  };
}

function askSource({ prompter }: OperationContext): Promise<OsSource> {
  if (!prompter?.canAsk) throw new IsardError("build-source-needed", { sources: SOURCES.join(", ") });
  const choices = SOURCES.map((source) => ({ value: source, label: msg(`build-source-${source}`) }));
  return prompter.choose(msg("build-ask-source"), choices, { numbered: true });
}

function desktopOf(build: Build, desktops: Desktop[]): Desktop | undefined {
  return desktops.find((desktop) => desktop.id === build.desktopId || bearsMark(desktop, build));
}

/** Discs can be changed until the installer has run; the machine, only until it is made. */
function checkStillPossible(earlier: Build, wanted: Build): void {
  const sameDiscs = earlier.isoUrl === wanted.isoUrl && earlier.seedUrl === wanted.seedUrl;
  const sameHardware = JSON.stringify(earlier.hardware) === JSON.stringify(wanted.hardware);
  if (sameHardware && (sameDiscs || !hasBegunInstalling(earlier))) return;
  throw new IsardError("build-differs", { name: earlier.name });
}
