import type {
  AllowedHardware,
  Audience,
  BastionTarget,
  BookableItem,
  Booking,
  BookingLimits,
  BroadAudience,
  ClassBastion,
  Deployment,
  DeploymentLink,
  Desktop,
  Disk,
  FreeSpan,
  Hardware,
  Media,
  Member,
  Named,
  Notice,
  Picture,
  Quota,
  RdpEndpoint,
  Roster,
  SearchKind,
  Settings,
  SettingsChange,
  StudentDesktop,
  Template,
  TimeSpan,
  TrashEntry,
  User,
  UserConfig,
  ViewerKind,
  VncEndpoint,
} from "../../common/model";
import type { NewRecipe, RecipeApi } from "./recipe-api";

/**
 * Both server generations behind one interface. An adapter hides its generation's traps (escaping, edits that are
 * discarded unless whole, units) and turns refusals into IsardErrors; the rules about what to do are the services'.
 * Writes are never repeated here: one whose reply was lost throws `reply-lost`, and the caller looks it up.
 */
export interface IsardApi
  extends UserApi,
    DesktopApi,
    AccessApi,
    TemplateApi,
    MediaApi,
    DiskApi,
    TrashApi,
    BookingApi,
    DeploymentApi,
    RecipeApi {}

export interface UserApi {
  user(signal?: AbortSignal): Promise<User>;
  userConfig(signal?: AbortSignal): Promise<UserConfig>;
  quota(signal?: AbortSignal): Promise<Quota>;
  allowedHardware(signal?: AbortSignal): Promise<AllowedHardware>;
  /** The users or groups of the user's category whose name contains `term`. An empty term finds all. */
  findPeople(kind: SearchKind, term: string, signal?: AbortSignal): Promise<Member[]>;
  /** The notices that the web page shows after a login. The server gives each notice once. */
  takeNotices(signal?: AbortSignal): Promise<Notice[]>;
}

export interface NewDesktop extends SettingsChange {
  name: string;
  templateId: string;
}

export interface NewDesktopFromMedia extends Omit<Settings, "hardware"> {
  mediaId: string;
  osProfileId: string;
  hardware: Omit<Hardware, "isos" | "floppies" | "gpus"> & { diskGB: number };
}

export interface PictureUpload {
  fileName: string;
  base64: string;
}

export interface DesktopApi {
  desktops(signal?: AbortSignal): Promise<Desktop[]>;
  desktopSettings(id: string, signal?: AbortSignal): Promise<Settings>;
  startDesktop(id: string, signal?: AbortSignal): Promise<void>;
  /** Asks the guest to shut down. On a desktop that is already shutting down, this cuts the power. */
  stopDesktop(id: string, signal?: AbortSignal): Promise<void>;
  forceStopDesktop(id: string, signal?: AbortSignal): Promise<void>;
  retryDesktop(id: string, signal?: AbortSignal): Promise<void>;
  /** Deletes the disk, and makes it again from the template. */
  resetDesktop(id: string, signal?: AbortSignal): Promise<void>;
  extendDesktop(id: string, signal?: AbortSignal): Promise<void>;
  /** Creates a desktop and returns its id, as every `create` call does. */
  createDesktop(desktop: NewDesktop, signal?: AbortSignal): Promise<string>;
  /** Creates a desktop that the server names and starts. It may return one that the user has of this template. */
  createTemporaryDesktop(templateId: string, signal?: AbortSignal): Promise<string>;
  createDesktopFromMedia(desktop: NewDesktopFromMedia, signal?: AbortSignal): Promise<string>;
  /** Changes what is given and keeps the rest. */
  editDesktop(id: string, change: SettingsChange, signal?: AbortSignal): Promise<void>;
  stockPictures(signal?: AbortSignal): Promise<Picture[]>;
  /** Sets the picture of a stopped desktop. The server crops an uploaded file, and gives it a new id. */
  setPicture(id: string, picture: Picture | PictureUpload, signal?: AbortSignal): Promise<void>;
  deleteDesktop(desktop: Pick<Desktop, "id" | "temporary">, permanent: boolean, signal?: AbortSignal): Promise<void>;
}

export interface AccessApi {
  viewerFile(desktopId: string, kind: ViewerKind, signal?: AbortSignal): Promise<string>;
  rdpEndpoint(desktopId: string, signal?: AbortSignal): Promise<RdpEndpoint>;
  vncEndpoint(desktopId: string, signal?: AbortSignal): Promise<VncEndpoint>;
  /** The ids of the user's desktops whose web server the bastion publishes. */
  publicDesktopIds(signal?: AbortSignal): Promise<string[]>;
  bastionTarget(desktopId: string, signal?: AbortSignal): Promise<BastionTarget>;
  /** Replaces the whole target, so the caller must read it first. */
  saveBastionTarget(desktopId: string, target: BastionTarget, signal?: AbortSignal): Promise<void>;
  /** Replaces only the target's authorized keys. Server 16 refuses an empty list. */
  saveBastionKeys(desktopId: string, keys: string[], signal?: AbortSignal): Promise<void>;
  /** Replaces the target's custom domains. The server checks the CNAME record of each new one. */
  saveBastionDomains(desktopId: string, domains: string[], signal?: AbortSignal): Promise<void>;
  /** The token of a desktop's direct link, or null if it has none. */
  directLinkToken(desktopId: string, signal?: AbortSignal): Promise<string | null>;
  /** Makes a direct link and returns its token. Any earlier link stops working. */
  makeDirectLink(desktopId: string, signal?: AbortSignal): Promise<string>;
  removeDirectLink(desktopId: string, signal?: AbortSignal): Promise<void>;
  /** The SSH key in the user's profile, or null. It is undefined on server 16, which has no profile key. */
  profileKey(signal?: AbortSignal): Promise<string | null | undefined>;
  saveProfileKey(key: string | null, signal?: AbortSignal): Promise<void>;
}

export interface NewTemplate {
  desktopId: string;
  name: string;
  description: string;
  enabled: boolean;
}

export interface TemplateApi {
  /** The enabled templates that this user may create from. */
  usableTemplates(signal?: AbortSignal): Promise<Template[]>;
  /** A teacher's own templates, disabled ones included. */
  ownTemplates(signal?: AbortSignal): Promise<Template[]>;
  templateSettings(id: string, signal?: AbortSignal): Promise<Settings>;
  createTemplate(template: NewTemplate, signal?: AbortSignal): Promise<string>;
  /** Makes an unshared template on the same disk as another, and returns its id. */
  duplicateTemplate(id: string, duplicate: Omit<NewTemplate, "desktopId">, signal?: AbortSignal): Promise<string>;
  /** Turns a template into a desktop of the template's owner, with the same id. */
  convertTemplateToDesktop(id: string, name: string, signal?: AbortSignal): Promise<void>;
  editTemplate(id: string, change: SettingsChange & { enabled?: boolean }, signal?: AbortSignal): Promise<void>;
  /** The desktops, templates and classes that would be deleted with a template. */
  templateDependents(id: string, signal?: AbortSignal): Promise<(Named & { kind: string })[]>;
  deleteTemplate(id: string, signal?: AbortSignal): Promise<void>;
  templateAudience(id: string, signal?: AbortSignal): Promise<Audience & BroadAudience>;
  /** Sets a template's groups and users. With `exclusive`, it also stops the sharing by category and role. */
  shareTemplate(id: string, audience: Audience, exclusive: boolean, signal?: AbortSignal): Promise<void>;
}

export interface MediaApi {
  /** The user's own media and those shared with them, each once, without deleted ones. */
  media(signal?: AbortSignal): Promise<Media[]>;
  addMedia(media: { name: string; url: string; description: string }, signal?: AbortSignal): Promise<string>;
  mediaDesktops(id: string, signal?: AbortSignal): Promise<(Named & { state: string; ownerId: string })[]>;
  deleteMedia(id: string, signal?: AbortSignal): Promise<void>;
  abortMediaDownload(id: string, signal?: AbortSignal): Promise<void>;
  retryMediaDownload(id: string, signal?: AbortSignal): Promise<void>;
  mediaAudience(id: string, signal?: AbortSignal): Promise<Audience & BroadAudience>;
  /** As `shareTemplate`. The server also detaches the media from the desktops of those who may not use it. */
  shareMedia(id: string, audience: Audience, exclusive: boolean, signal?: AbortSignal): Promise<void>;
  osProfiles(signal?: AbortSignal): Promise<Named[]>;
}

export interface DiskApi {
  /** The user's own disks, without those that the server is working on. */
  disks(signal?: AbortSignal): Promise<Disk[]>;
  /** Whether a listed disk still has a task. Server 17 lists a resized disk before it has stored the new size. */
  hasDiskTask(id: string, signal?: AbortSignal): Promise<boolean>;
  /** Adds whole GiB to a disk. The server adds them again for each call. */
  growDisk(id: string, incrementGiB: number, signal?: AbortSignal): Promise<void>;
}

export interface TrashApi {
  /** `addedIds` are entries that events have announced. Server 16 reads them one by one, since its list is cached. */
  trash(signal?: AbortSignal, addedIds?: readonly string[]): Promise<TrashEntry[]>;
  /** Whether the trash is on. An administrator can make every deletion permanent. */
  hasTrash(signal?: AbortSignal): Promise<boolean>;
  restoreFromTrash(entryId: string, signal?: AbortSignal): Promise<void>;
  purgeFromTrash(entryId: string, signal?: AbortSignal): Promise<void>;
}

export interface ItemCalendar {
  bookings: Booking[];
  free: FreeSpan[];
}

export interface BookingApi {
  bookings(from: Date, to: Date, signal?: AbortSignal): Promise<Booking[]>;
  /** Books a desktop from now, by the server's clock. */
  bookNow(desktopId: string, minutes: number, signal?: AbortSignal): Promise<Booking>;
  /** Books for later. The server does not check the notice or the length, and never begins a booking in the past. */
  bookAhead(item: BookableItem, span: TimeSpan, signal?: AbortSignal): Promise<Booking>;
  /** An item's bookings and free spans. The spans may reach outside `span`, where they ignore others' bookings. */
  bookingCalendar(item: BookableItem, span: TimeSpan, signal?: AbortSignal): Promise<ItemCalendar>;
  bookingLimits(item: BookableItem, signal?: AbortSignal): Promise<BookingLimits>;
  cancelBooking(id: string, signal?: AbortSignal): Promise<void>;
}

export interface NewDeployment {
  name: string;
  description: string;
  /** Several only where `allowsSeveralRecipes`. */
  recipes: NewRecipe[];
  roster: Roster;
  visible: boolean;
  studentsMayReset?: boolean;
}

export interface DeploymentApi {
  deployments(signal?: AbortSignal): Promise<Deployment[]>;
  deploymentDesktops(id: string, signal?: AbortSignal): Promise<StudentDesktop[]>;
  createDeployment(deployment: NewDeployment, signal?: AbortSignal): Promise<string>;
  /** Shows or hides a class. It stops no desktop. */
  toggleDeploymentVisibility(id: string, signal?: AbortSignal): Promise<void>;
  /** Shows or hides one desktop of a class. It stops nothing. */
  toggleDesktopVisibility(desktopId: string, signal?: AbortSignal): Promise<void>;
  /** It is null on server 16, where only a desktop has bastion settings. */
  deploymentBastion(id: string, signal?: AbortSignal): Promise<ClassBastion | null>;
  saveDeploymentBastion(id: string, settings: ClassBastion, signal?: AbortSignal): Promise<void>;
  addMissingDeploymentDesktops(id: string, signal?: AbortSignal): Promise<void>;
  /** Whether the server escapes this desktop name again for the desktops that it adds later. */
  escapesDesktopNameTwice(name: string): Promise<boolean>;
  /** The members whom the server names, disabled accounts included. There may be more, in the roster's groups. */
  deploymentMembers(id: string, signal?: AbortSignal): Promise<{ members: Named[]; desktopsEach: number }>;
  /** User names by user id, as far as the server tells them. */
  deploymentUsernames(id: string, signal?: AbortSignal): Promise<Map<string, string>>;
  deploymentRoster(id: string, signal?: AbortSignal): Promise<Roster>;
  /** Sets the students of a class. It creates desktops for new ones, and permanently deletes those of the removed. */
  saveDeploymentRoster(id: string, roster: Roster, signal?: AbortSignal): Promise<void>;
  deploymentCoTeachers(id: string, signal?: AbortSignal): Promise<Named[]>;
  /** The user ids of a class's owner and co-teachers. */
  deploymentTeacherIds(id: string, signal?: AbortSignal): Promise<string[]>;
  saveDeploymentCoTeachers(id: string, userIds: string[], signal?: AbortSignal): Promise<void>;
  /** The e-mail addresses of a class's users. It is null on server 16, which gives them only with the direct links. */
  deploymentEmails(id: string, signal?: AbortSignal): Promise<Pick<DeploymentLink, "username" | "email">[] | null>;
  deploymentLinks(id: string, renew: boolean, signal?: AbortSignal): Promise<DeploymentLink[]>;
  deleteDeployment(id: string, permanent: boolean, signal?: AbortSignal): Promise<void>;
}
