import { DEFAULT_PASSWORD_POLICY, type PasswordPolicy } from "./password-policy";

/** How long things take, in ms. `Infinity` holds a step for ever. */
export interface Delays {
  start: number;
  /** From `Started` until the guest has an address. */
  address: number;
  shutdown: number;
  /** Until the engine cuts the power of a guest that ignores the shutdown request. */
  shutdownLimit: number;
  powerOff: number;
  create: number;
  /** Between one desktop of a deployment and the next. 0 adds them all at once. */
  deploy: number;
  update: number;
  resize: number;
  /** How long IsardVDI 17 lists a resized disk as ready with its old size. */
  diskInfo: number;
  download: number;
  /** An installer with a seed runs for this long, then powers the guest off. */
  install: number;
  /** Until a stopped temporary desktop is deleted. */
  sweep: number;
  /** How long the API serves a row that it fetched by id from its cache. */
  rowCache: number;
  /** How long IsardVDI 16 repeats its list of the recycle bin. A real server does for 30 s. */
  trashCache: number;
  /** How late events are. With 0 each is sent once, at the change. Late ones are also merged and repeated. */
  event: number;
  /** Late events about one row within this time are merged into the last. A real server merges within 0.5 s. */
  eventMerge: number;
}

/** The demo's delays, long enough for a person to see each state. The row cache lasts as long as the real one. */
export const DEMO_DELAYS: Readonly<Delays> = {
  start: 700,
  address: 900,
  shutdown: 900,
  shutdownLimit: 90_000,
  powerOff: 300,
  create: 700,
  deploy: 250,
  update: 400,
  resize: 1500,
  diskInfo: 500,
  download: 3000,
  install: 5000,
  sweep: 3000,
  rowCache: 10_000,
  trashCache: 2000,
  event: 0,
  eventMerge: 500,
};

export const QUICK_DELAYS: Readonly<Delays> = {
  start: 40,
  address: 40,
  shutdown: 40,
  shutdownLimit: 90_000,
  powerOff: 20,
  create: 40,
  deploy: 0,
  update: 40,
  resize: 40,
  diskInfo: 40,
  download: 100,
  install: 300,
  sweep: 200,
  rowCache: 300,
  trashCache: 0,
  event: 0,
  eventMerge: 100,
};

/** The administrator's rule for automatic shutdowns, in minutes. */
export interface TimeLimit {
  minutes: number;
  warnBefore: number;
  /** 0 forbids extending. */
  extendBy: number;
  maxExtensions: number;
}

/** The administrator's settings for the whole server. */
export interface ServerSettings {
  maintenance: boolean;
  passwordPolicy: PasswordPolicy;
  /** `enabled` is whether the VPN service runs. `extraLine` goes where a hypervisor's file has its PostUp. */
  vpn: { enabled: boolean; guestNetworks: string; extraLine: string };
  /** A null `domain` leaves clients to use the server's own host. */
  bastion: { enabled: boolean; domain: string | null };
  /** 0 makes every deletion permanent. */
  recycleBinHours: number;
  timeLimit: TimeLimit | null;
  /** How many desktops the hypervisor starts at once. The others queue. */
  parallelStarts: number;
  hypervisorOnline: boolean;
  /** When true, IsardVDI 17 rejects new disks. */
  storageOverloaded: boolean;
  /** How many bookings of a GPU may overlap. */
  gpuUnits: number;
  maxBookings: number;
  /** Limits of a booking, in minutes. The API reports them, and only the web page enforces them. */
  bookingNotice: number;
  longestBooking: number;
}

export function defaultSettings(): ServerSettings {
  return {
    maintenance: false,
    passwordPolicy: { ...DEFAULT_PASSWORD_POLICY },
    vpn: { enabled: true, guestNetworks: "10.2.0.0/16", extraLine: "" },
    bastion: { enabled: true, domain: null },
    recycleBinHours: 24,
    timeLimit: null,
    parallelStarts: Number.POSITIVE_INFINITY,
    hypervisorOnline: true,
    storageOverloaded: false,
    gpuUnits: 2,
    maxBookings: 4,
    bookingNotice: 0,
    longestBooking: 240,
  };
}

/** The simulator's hosts and ports. `startSimulator` fills them in once it is listening. */
export interface Endpoints {
  host: string;
  httpsPort: number;
  sshPort: number;
  /** The host of the SPICE and VNC proxies. */
  videoHost: string;
  spiceProxyPort: number;
  /** The name that viewers ask those proxies for. */
  hypervisor: string;
  /** The CA and the subject of the certificate that SPICE presents; null for a publicly trusted one. */
  spiceCertificate: { caPem: string; subject: string } | null;
}

export function defaultEndpoints(): Endpoints {
  return {
    host: "localhost",
    httpsPort: 443,
    sshPort: 443,
    videoHost: "localhost",
    spiceProxyPort: 80,
    hypervisor: "isard-hypervisor",
    spiceCertificate: null,
  };
}
