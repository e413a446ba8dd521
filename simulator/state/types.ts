/** `v3` is IsardVDI 16, `v4` is IsardVDI 17. */
export type Generation = "v3" | "v4";

export type Role = "user" | "advanced" | "manager" | "admin";

export interface Category {
  id: string;
  name: string;
  /** The last segment of `/login/<urlName>`. */
  urlName: string;
  shownAtLogin: boolean;
  maintenance: boolean;
  /** Both are null in a category that was made on 17, until an administrator saves them. */
  quota: Quota | false | null;
  limits: Limits | false | null;
}

export interface Group {
  id: string;
  name: string;
  description: string;
  categoryId: string;
  /** Registration codes, by the role that each gives. */
  codes: Partial<Record<Role, string>>;
  /** The quota of each member who has none of their own. */
  quota: Quota | false;
  limits: Limits | false;
}

/** Memory and sizes are in GiB. */
export interface Quota {
  desktops: number;
  volatile: number;
  running: number;
  vcpus: number;
  memory: number;
  templates: number;
  isos: number;
  desktops_disk_size: number;
  total_size: number;
  total_soft_size: number;
  deployments_total: number;
  deployment_desktops: number;
  deployment_users: number;
  started_deployment_desktops: number;
}

/** A user's end of the VPN. `host` numbers the address, and the key is null between a reset and the new keys. */
export interface VpnPeer {
  host: number;
  address: string;
  privateKey: string | null;
}

/** The most that all the members of a group may use together. */
export type Limits = Omit<
  Quota,
  "volatile" | "deployment_desktops" | "deployment_users" | "started_deployment_desktops"
> & { users: number };

export interface User {
  id: string;
  username: string;
  /** The account's id at its provider. */
  uid: string;
  /** The local password. It is null for an account that only an identity provider can sign in. */
  password: string | null;
  provider: "local" | "ldap" | "saml";
  name: string;
  email: string;
  role: Role;
  categoryId: string;
  groupId: string;
  secondaryGroupIds: string[];
  /** The last sign-in, in epoch seconds. */
  accessed: number;
  active: boolean;
  quota: Quota | false;
  mayUseBastion: boolean;
  maySetBastionDomains: boolean;
  /** Ids of networks, videos, boot devices and GPU profiles that this user may not have. */
  forbiddenHardware: string[];
  /** The profile key of IsardVDI 17. */
  sshKey: string | null;
  /** The last passwords, as many as the policy keeps. */
  passwordHistory?: string[];
  vpn?: VpnPeer;
}

/** Who something is shared with. Each key is `false` for nobody, or ids. An empty list means everybody. */
export type Allowed = Record<"roles" | "categories" | "groups" | "users", string[] | false>;

export interface Hardware {
  vcpus: number;
  /** GiB. */
  memory: number;
  diskBus: string;
  bootOrder: string[];
  interfaces: string[];
  videos: string[];
  /** Media ids. */
  isos: string[];
  floppies: string[];
  /** GPU profiles. A desktop that has one needs a booking. */
  gpus: string[];
}

export interface Credentials {
  username: string;
  password: string;
}

/** What desktops and templates have in common. */
export interface Domain {
  id: string;
  name: string;
  description: string;
  userId: string;
  /** The stored state. `WaitingIP` is never stored: it is `Started` without an address. */
  state: string;
  /** Why the last operation failed. */
  detail: string;
  templateId: string | null;
  hardware: Hardware;
  /** GB. */
  diskSize: number;
  /** The bytes that its disk takes in the manager's lists, where a test or the sample school sets them. */
  usedBytes?: number;
  storageReady: boolean;
  credentials: Credentials;
  /** With underscores, such as `file_spice`. */
  viewers: string[];
  fullscreen: boolean;
  /** The picture that was chosen. Without one, it has a stock picture. */
  picture?: Picture;
  /** Epoch seconds. */
  accessed: number;
}

export interface Picture {
  id: string;
  type: string;
}

export interface ConsoleEndpoint {
  /** SPICE listens here, SPICE over TLS one above, and VNC two above. */
  basePort: number;
  password: string;
}

/** How the machine inside a desktop behaves. */
export interface GuestBehavior {
  /** False for an empty disk, which never asks for an address. */
  installed: boolean;
  obeysShutdown: boolean;
  /** When set, each start ends in `Failed` with this reason. */
  startFailure: string | null;
}

export interface Desktop extends Domain {
  kind: "desktop";
  persistent: boolean;
  /** The console's ports and password. They are set while the desktop runs, and are new at each start. */
  screen: ConsoleEndpoint | null;
  ip: string | null;
  guest: GuestBehavior;
  deploymentId: string | null;
  /** The recipe of its deployment that it was made from. */
  recipeId?: string;
  /** False while its deployment is hidden. */
  visible: boolean;
  /** Epoch ms of the automatic shutdown. */
  shutdownAt: number | null;
  extensions: number;
  /** The booking that is in force. */
  bookingId: string | null;
  /** The token of the link that needs no login. */
  directToken: string | null;
  /** How many times its disk has been made again from the template. */
  resets: number;
  /** The GiB that were added to its disk, and that the disk's row does not show yet. */
  unreportedGrowth?: number;
}

export interface Template extends Domain {
  kind: "template";
  /** The template whose disk it shares. */
  duplicateOf?: string;
  enabled: boolean;
  allowed: Allowed;
}

/** An `installer` runs by itself from a seed; a `manual-installer` waits for a person even with one. */
export type MediaContent = "installer" | "manual-installer" | "seed";

export interface Media {
  id: string;
  name: string;
  description: string;
  userId: string;
  kind: string;
  url: string;
  state: string;
  bytes: number;
  percent: number;
  content: MediaContent;
  allowed: Allowed;
  accessed: number;
}

/** The file at a media URL. */
export interface Download {
  content: MediaContent;
  bytes: number;
  /** The state that the download ends in. */
  outcome: "Downloaded" | "DownloadFailed" | "DownloadFailedInvalidFormat";
}

/** A desktop's entry in the bastion, spelled as the server stores it. Its id is the SSH user name. */
export interface Target {
  id: string;
  desktop_id: string;
  user_id: string;
  domains: string[];
  http: { enabled: boolean; http_port: number; https_port: number; proxy_protocol: boolean };
  ssh: { enabled: boolean; port: number; authorized_keys: string[] };
}

export interface Booking {
  id: string;
  userId: string;
  itemType: "desktop" | "deployment";
  itemId: string;
  /** The GPU profiles, and how many of each it takes. */
  gpus: string[];
  units: number;
  title: string;
  /** Epoch ms. */
  start: number;
  end: number;
}

/** The settings of the desktop that each member of a deployment gets. */
export type DesktopSpec = Pick<
  Domain,
  "name" | "description" | "hardware" | "credentials" | "viewers" | "fullscreen"
> & {
  templateId: string;
  /** The server's `tag_desktop_id`, which its desktops carry too. */
  recipeId: string;
};

export interface DeploymentBastion {
  ssh: Omit<Target["ssh"], "authorized_keys">;
  http: Omit<Target["http"], "proxy_protocol">;
}

export interface Deployment {
  id: string;
  name: string;
  description: string;
  userId: string;
  coOwnerIds: string[];
  allowed: Allowed;
  visible: boolean;
  desktopSpecs: DesktopSpec[];
  /** IsardVDI 17 stored it without `reservables`, so its `info` route fails. */
  lacksReservables?: boolean;
  /** The bastion settings that IsardVDI 17 gives each desktop when it starts. */
  bastion?: DeploymentBastion;
  /** What members may do with their desktop; the server knows only `recreate`. */
  permissions: string[];
}

export interface TrashEntry {
  id: string;
  name: string;
  /** `bulk` is the desktops that a manager deleted at once. */
  kind: "desktop" | "template" | "deployment" | "user" | "group" | "bulk";
  /** The owner. In an entry of a deleted user it is that user, who is then only in `users`. */
  userId: string;
  state: "recycled" | "restored" | "deleted";
  accessed: number;
  desktops: Desktop[];
  templates: Template[];
  deployments: Deployment[];
  targets: Target[];
  users: User[];
  groups: Group[];
}

/** A message from the administrator. */
export interface AdminNotice {
  id: string;
  title: string;
  body: string;
  /** `login` is the banner on the sign-in page, `user` what a signed-in user is shown. */
  place: "login" | "user";
  /** The server shows a `user` notice to each person once. */
  seenBy: string[];
}
