import { EventEmitter } from "node:events";
import { Hypervisor } from "./hypervisor";
import { MediaCatalog } from "./media-catalog";
import { RowCache } from "./row-cache";
import { DEMO_DELAYS, type Delays, defaultEndpoints, defaultSettings } from "./settings";
import { Table } from "./table";
import { Timers } from "./timers";
import type {
  AdminNotice,
  Booking,
  Category,
  Deployment,
  Desktop,
  Generation,
  Group,
  Media,
  Target,
  Template,
  TrashEntry,
  User,
} from "./types";

export interface DatabaseOptions {
  api?: Generation;
  delays?: Partial<Delays>;
}

/** The server's database and configuration. */
export class Database {
  /** The API generation. Assigning to it upgrades the running server. */
  api: Generation;
  readonly delays: Delays;
  readonly settings = defaultSettings();
  readonly endpoints = defaultEndpoints();
  readonly timers = new Timers();

  readonly categories = new Table<Category>();
  readonly groups = new Table<Group>();
  readonly users = new Table<User>();
  readonly desktops = new Table<Desktop>();
  readonly templates = new Table<Template>();
  readonly media = new Table<Media>();
  readonly targets = new Table<Target>();
  readonly bookings = new Table<Booking>();
  /** The files of uploaded pictures, by id. */
  readonly uploadedPictures = new Map<string, Buffer>();
  readonly deployments = new Table<Deployment>();
  readonly trash = new Table<TrashEntry>();
  readonly notices = new Table<AdminNotice>();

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
  /** The hardware that the quota check of a start reads. Reading a desktop's settings does not refresh it. */
  readonly cachedHardware = new RowCache(
    (id) => this.desktops.require(id).hardware,
    () => this.delays.rowCache,
  );
  readonly cachedTrash: RowCache<TrashEntry[]> = new RowCache(
    (userId) => trashOf(this, { id: userId }),
    () => this.delays.trashCache,
  );
  readonly hypervisor: Hypervisor = new Hypervisor(this);
  readonly mediaCatalog = new MediaCatalog();

  constructor({ api = "v4", delays }: DatabaseOptions = {}) {
    this.api = api;
    this.delays = { ...DEMO_DELAYS, ...delays };
  }

  notify(userId: string, event: string, payload: unknown): void {
    this.messages.emit("message", userId, event, payload);
  }

  close(): void {
    this.timers.close();
  }
}

export function trashOf(store: Database, user: Pick<User, "id">): TrashEntry[] {
  return store.trash.filter(({ userId, state }) => userId === user.id && state === "recycled");
}
