// The server's things in our own terms, the same for both generations. Plain data: times are ISO 8601 strings.

export type Generation = "v3" | "v4";

/** Unknown values pass through, so that a newer server keeps working. */
type Open<Known extends string> = Known | (string & {});

export type Role = Open<"user" | "advanced" | "manager" | "admin">;

export interface Named {
  id: string;
  name: string;
}

/** Somebody, or a group, that things can be shared with. */
export interface Member extends Named {
  username: string | null;
}

/** `teachers` are the users of any role above a student's. */
export type SearchKind = "groups" | "users" | "teachers";

export interface User extends Named {
  username: string;
  email: string | null;
  role: Role;
  provider: string;
  category: Named;
  group: Named;
}

export interface UserConfig {
  /** The server's port for plain HTTP. */
  httpPort: number;
  maySetBastionDomains: boolean;
  /** When the session ends however often it is renewed, in epoch milliseconds by the server's clock. */
  sessionEndsAt?: number;
  /** Null when the bastion is off, or not allowed for this user. A null host means the server's own. */
  bastion: { host: string | null; sshPort: number | null } | null;
}

export type QuotaItem =
  "desktops" | "temporary" | "running" | "vcpus" | "memoryGiB" | "templates" | "media" | "diskGiB";

/** A null limit is no limit. */
export type Quota = Record<QuotaItem, { used: number; limit: number | null }>;

export type DesktopState = Open<
  | "Stopped"
  | "Starting"
  | "WaitingIP"
  | "Started"
  | "Shutting-down"
  | "Stopping"
  | "Failed"
  | "Creating"
  | "CreatingAndStarting"
  | "Updating"
  | "Maintenance"
  | "Unknown"
>;

export type ViewerKind = Open<"file-spice" | "browser-vnc" | "file-rdpgw" | "file-rdpvpn" | "browser-rdp">;

export interface Desktop extends Named {
  description: string;
  state: DesktopState;
  /** Why it failed, where the server says. */
  stateReason: string | null;
  temporary: boolean;
  templateId: string | null;
  deploymentId: string | null;
  ip: string | null;
  viewers: ViewerKind[];
  networks: string[];
  /** Its network cards, in order. A list that an earlier release saved lacks them. */
  interfaces?: { network: string; mac: string | null }[];
  editable: boolean;
  /** What a class lets its students do, such as `recreate`. */
  permissions: string[];
  shutdownAt: string | null;
  needsBooking: boolean;
  /** A list that an earlier release saved lacks it. */
  picture?: Picture | null;
  /** Its place in the server's queue while it waits to start. Only events tell it. */
  queuePosition: number | null;
}

/** The picture on a desktop's card: one of the server's own, or one that a user uploaded. */
export interface Picture {
  id: string;
  type: "stock" | "user";
}

export interface Hardware {
  vcpus: number;
  memoryGiB: number;
  bootOrder: string[];
  diskBus: string;
  networks: string[];
  videos: string[];
  isos: Named[];
  floppies: Named[];
  gpus: string[];
}

export interface Disk {
  id: string;
  /** The desktops and templates that have it. */
  usedBy: string[];
  /** The size that the guest sees. */
  sizeGiB: number;
}

export interface GuestCredentials {
  username: string;
  password: string;
}

/** What can be edited on a desktop, or inherited from a template. */
export interface Settings {
  name: string;
  description: string;
  hardware: Hardware;
  credentials: GuestCredentials;
  viewers: ViewerKind[];
}

export type SettingsChange = Partial<Omit<Settings, "hardware">> & { hardware?: Partial<Hardware> };

export interface AllowedHardware {
  networks: Named[];
  videos: Named[];
  bootOrder: Named[];
  diskBuses: Named[];
  gpus: Named[];
  maxVcpus: number | null;
  maxMemoryGiB: number | null;
  maxDiskGB: number | null;
}

export interface Template extends Named {
  description: string;
  state: DesktopState;
  enabled: boolean;
  category: Named | null;
  ownerName: string | null;
  owned: boolean;
}

/** The ids that something is shared with. Here an empty list is nobody; on the wire it would be everybody. */
export interface Audience {
  groups: string[] | "everybody";
  users: string[] | "everybody";
}

/** The categories and roles that a template or media is also shared with. They are set on the server's web page. */
export type BroadAudience = Record<"categories" | "roles", Named[] | "everybody">;

export type MediaState = Open<
  "DownloadStarting" | "Downloading" | "Downloaded" | "DownloadFailed" | "DownloadFailedInvalidFormat"
>;

export interface Media extends Named {
  description: string;
  kind: string;
  state: MediaState;
  url: string | null;
  owned: boolean;
  sizeBytes: number | null;
  percent: number | null;
}

export interface TrashEntry extends Named {
  kind: string;
  deletedAt: string | null;
  sizeBytes: number | null;
}

export interface Booking {
  id: string;
  itemId: string;
  /** The user who made it. */
  userId: string;
  title: string;
  start: string;
  end: string;
}

/** What a GPU is booked for. */
export interface BookableItem {
  type: "desktop" | "deployment";
  id: string;
}

export interface TimeSpan {
  start: string;
  end: string;
}

/** A time when enough GPUs can be booked. */
export interface FreeSpan extends TimeSpan {
  /** Whether a booking here takes the GPU from a user of lower priority. */
  displacesOthers: boolean;
}

/** The administrator's limits on a user's bookings. Null is no limit. */
export interface BookingLimits {
  /** How long before its start a booking must be made. */
  noticeMinutes: number;
  maxMinutes: number | null;
  /** How many bookings that have not begun a user may have. */
  maxBookings: number | null;
}

/** The bastion settings that a class gives to all its desktops. */
export interface ClassBastion {
  ssh: boolean;
  sshPort: number;
  web: boolean;
  httpPort: number;
  httpsPort: number;
}

export interface BastionTarget {
  /** The SSH user name at the bastion. */
  id: string;
  domains: string[];
  ssh: { enabled: boolean; port: number; authorizedKeys: string[] };
  http: { enabled: boolean; httpPort: number; httpsPort: number; proxyProtocol: boolean };
}

/** What the server's Guacamole tunnel needs to reach a guest by RDP. */
export interface RdpEndpoint extends GuestCredentials {
  /** The tunnel's host. */
  host: string;
  guestAddress: string;
}

export interface VncEndpoint {
  host: string;
  port: number;
  vmHost: string;
  vmPort: string;
  password: string;
}

/** What a deployment makes for each member: one desktop of this name, from this template. */
export interface Recipe {
  desktopName: string;
  templateName: string | null;
}

/** A deployment as the server lists it. Users see classes, each of which is one deployment or several. */
export interface Deployment extends Named {
  description: string;
  /** Server 16 has one recipe in each deployment. */
  recipes: Recipe[];
  visible: boolean;
  total: number;
  started: number;
  /** Whether the user owns it. It is false for a co-teacher. */
  owned: boolean;
  /** Whether its first machine has a GPU. */
  needsBooking?: boolean;
  /** Server 17 does not list it. */
  ownerId: string | null;
}

/** One of the desktops that each student of a class has, such as a router. */
export interface Machine extends Recipe {
  /** Its key in the lab file, or else its desktops' name. */
  name: string;
  deploymentId: string;
}

/** A class. Its id and description are those of its first deployment, and it is visible if they all are. */
export interface SchoolClass extends Omit<Deployment, "recipes" | "ownerId" | "needsBooking"> {
  /** The desktop names of all its machines, joined by commas. */
  desktopName: string;
  /** The template names of all its machines, joined by commas. */
  templateName: string | null;
  deployments: Deployment[];
  /** The first machine is started before the others. */
  machines: Machine[];
}

/** Who gets a desktop in a class. */
export interface Roster {
  groups: Named[];
  users: Named[];
}

export interface StudentDesktop extends Desktop {
  student: Named;
  /** The id of the student's main group. */
  groupId: string | null;
  visible: boolean;
}

export interface ViewerLink {
  username: string;
  name: string;
  email: string;
  url: string;
  /** It is set only in a class of several machines. */
  machine?: string;
}

/** A link as the server gives it. Server 16 leaves the desktop's name empty. */
export interface DeploymentLink extends Omit<ViewerLink, "machine"> {
  desktopName: string;
}

/** The lists whose events say only that something changed, so that they must be read again. */
export type ListName = "templates" | "trash" | "deployments" | "bookings" | "bastion-targets";

/** A notice that an administrator wrote, as plain text. */
export interface Notice {
  level: string;
  title: string | null;
  text: string;
}

export type ServerNotification =
  | { type: "changed"; subject: ListName }
  | ({ type: "notice" } & Notice)
  /** `canExtend` is false only where the server says so. Server 17 never does. */
  | {
      type: "shutdown-warning";
      desktopId: string;
      name: string;
      at: string | null;
      canExtend: boolean;
    };
