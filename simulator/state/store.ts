import { EventEmitter } from "node:events";
import { Hypervisor } from "./hypervisor";
import { Internet } from "./media-catalog";
import { RowCache } from "./row-cache";
import { DEMO_DELAYS, type Delays, defaultSettings, defaultSite } from "./settings";
import { Table } from "./table";
import { Timers } from "./timers";
import { binOf } from "./trash";
import type {
  BinEntry,
  Booking,
  Category,
  Deployment,
  Desktop,
  Generation,
  Group,
  Media,
  Notice,
  Target,
  Template,
  User,
} from "./types";

export interface StoreOptions {
  api?: Generation;
  delays?: Partial<Delays>;
}

/** The server's database and configuration. */
export class Store {
  /** The API generation. Assigning to it upgrades the running server. */
  api: Generation;
  readonly delays: Delays;
  readonly settings = defaultSettings();
  readonly site = defaultSite();
  readonly timers = new Timers();

  readonly categories = new Table<Category>();
  readonly groups = new Table<Group>();
  readonly users = new Table<User>();
  readonly desktops = new Table<Desktop>();
  readonly templates = new Table<Template>();
  readonly media = new Table<Media>();
  readonly targets = new Table<Target>();
  readonly bookings = new Table<Booking>();
  readonly deployments = new Table<Deployment>();
  readonly bin = new Table<BinEntry>();
  readonly notices = new Table<Notice>();

  /** Events for a user other than row changes. */
  readonly messages = new EventEmitter<{ message: [userId: string, event: string, payload: unknown] }>();
  readonly cachedDesktops = new RowCache(
    (id) => this.desktops.require(id),
    () => this.delays.rowCache,
  );
  readonly cachedTemplates = new RowCache(
    (id) => this.templates.require(id),
    () => this.delays.rowCache,
  );
  readonly cachedBins: RowCache<BinEntry[]> = new RowCache(
    (userId) => binOf(this, { id: userId }),
    () => this.delays.binCache,
  );
  readonly hypervisor: Hypervisor = new Hypervisor(this);
  readonly internet = new Internet();

  constructor({ api = "v4", delays }: StoreOptions = {}) {
    this.api = api;
    this.delays = { ...DEMO_DELAYS, ...delays };
  }

  tell(userId: string, event: string, payload: unknown): void {
    this.messages.emit("message", userId, event, payload);
  }

  close(): void {
    this.timers.close();
  }
}
