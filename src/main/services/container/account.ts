import { type CurrentUser, currentUser } from "../account/current-user";
import type { Session } from "../account/session";
import type { bookingActions } from "../bookings/actions";
import { classActions } from "../classes/actions";
import { ClassCreation } from "../classes/class-creation";
import { ClassDesktops } from "../classes/class-desktops";
import type { ClassDeps } from "../classes/deps";
import { OwnOrStudentFinder } from "../classes/desktop-finder";
import { classSelector } from "../classes/selector";
import { desktopActions } from "../desktops/actions";
import type { DesktopDeps } from "../desktops/deps";
import { Power } from "../desktops/power";
import { desktopSelector } from "../desktops/selector";
import { Trash } from "../desktops/trash";
import type { directLinkActions } from "../direct-links/direct-link";
import type { ExamStatus } from "../exams/status";
import type { labActions } from "../labs/actions";
import type { Watcher } from "../live-data/types";
import { MediaLibrary } from "../media/media";
import { NAMES_FILE, NamesCache } from "../names/cache";
import type { BoundActions } from "../operations/bind-actions";
import { bindActions } from "../operations/bind-actions";
import type { OperationContext } from "../operations/operation-context";
import { peopleActions } from "../people/people";
import type { pictureActions } from "../pictures/pictures";
import type { RawApi } from "../raw-api/raw-api";
import type { TemplateBuilder } from "../template-build/builder";
import { templateActions } from "../templates/actions";
import { templateSelector } from "../templates/selector";
import type { AccountSettings } from "./account-settings";
import type { Admin } from "./admin";
import type { Exams } from "./exams";
import type { Guests } from "./guests";
import { once } from "./lifetime";
import type { ServerServices } from "./server";
import type { ViewerServices } from "./viewers";

/** Everything that belongs to one user on one server. The heavy areas load on first use. */
export interface Account extends Pick<ServerServices, "api" | "transport" | "connector"> {
  readonly session: Session;
  readonly watcher: Watcher;
  readonly desktops: BoundActions<typeof desktopActions>;
  readonly trash: Trash;
  readonly classes: BoundActions<typeof classActions>;
  readonly templates: BoundActions<typeof templateActions>;
  readonly media: MediaLibrary;
  readonly people: BoundActions<typeof peopleActions>;
  currentUser(ctx: OperationContext): Promise<CurrentUser>;
  switchToApiKey(ctx: OperationContext): Promise<void>;
  loadRawApi(): Promise<RawApi>;
  loadSettings(): Promise<AccountSettings>;
  loadAdmin(): Promise<Admin>;
  loadBookings(): Promise<BoundActions<typeof bookingActions>>;
  loadDirectLinks(): Promise<BoundActions<typeof directLinkActions>>;
  loadPictures(): Promise<BoundActions<typeof pictureActions>>;
  loadLabs(): Promise<BoundActions<typeof labActions>>;
  loadGuests(): Promise<Guests>;
  /** The user's exams on this computer. It is apart from `loadExams`, which loads the SSH services. */
  listExams(ctx: OperationContext): Promise<ExamStatus[]>;
  loadExams(): Promise<Exams>;
  loadViewers(): Promise<ViewerServices>;
  loadTemplateBuilder(): Promise<TemplateBuilder>;
  close(): Promise<void>;
}

export function createAccount(server: ServerServices): Account {
  const { api, host, session, transport, connector, watcher, storedAccount } = server;
  const names = new NamesCache(storedAccount.file(NAMES_FILE));
  const usableTemplates = templateSelector(api, names);
  const media = new MediaLibrary(api, watcher, host);
  const power = new Power(api, watcher);
  const shared = { api, host, power, templates: usableTemplates };
  const classDeps: ClassDeps = {
    ...shared,
    classes: classSelector(api),
    classDesktops: new ClassDesktops(api, watcher, session),
    creation: new ClassCreation(api, watcher, server.storage),
  };
  const ownDesktops = desktopSelector(api, names);
  const finder = new OwnOrStudentFinder({ ...classDeps, desktops: ownDesktops, watcher });
  const desktopDeps: DesktopDeps = { ...shared, desktops: ownDesktops, finder, storage: server.storage };
  const templates = bindActions(desktopDeps, templateActions);
  const desktops = bindActions(desktopDeps, desktopActions);
  const areaDeps = { ...desktopDeps, ...classDeps, editDesktop: desktops.edit };
  const loadGuestsDeps = once(async () => (await import("./guests")).createGuestsDeps(server, areaDeps));
  return {
    api,
    transport,
    connector,
    session,
    watcher,
    desktops,
    trash: new Trash(api, host, watcher.addedTrashIds),
    classes: bindActions(classDeps, classActions),
    templates,
    media,
    people: bindActions({ api }, peopleActions),
    currentUser: (ctx) => currentUser(server, ctx),
    switchToApiKey: async (ctx) => (await import("../account/api-key")).switchToApiKey(server, ctx),
    loadSettings: once(async () => (await import("./account-settings")).createAccountSettings(server)),
    loadRawApi: async () => new (await import("../raw-api/raw-api")).RawApi(transport, server.frontEnd.environment),
    loadGuests: once(async () => (await import("./guests")).createGuests(server, await loadGuestsDeps())),
    listExams: async (ctx) => (await import("../exams/status")).listExams(server, ctx),
    loadExams: once(async () => (await import("./exams")).createExams(server, classDeps, await loadGuestsDeps())),
    loadAdmin: once(async () => (await import("./admin")).createAdmin(server)),
    loadBookings: async () =>
      bindActions(
        { ...areaDeps, serverTime: () => transport.serverTime() },
        (await import("../bookings/actions")).bookingActions,
      ),
    loadDirectLinks: async () =>
      bindActions(
        { ...desktopDeps, origin: transport.origin },
        (await import("../direct-links/direct-link")).directLinkActions,
      ),
    loadPictures: async () =>
      bindActions(
        { ...desktopDeps, origin: transport.origin, connector },
        (await import("../pictures/pictures")).pictureActions,
      ),
    loadLabs: async () => bindActions({ ...classDeps, watcher }, (await import("../labs/actions")).labActions),
    loadViewers: once(async () => (await import("./viewers")).createViewers(server, areaDeps)),
    loadTemplateBuilder: once(async () =>
      (await import("./template-build")).createTemplateBuilder(server, { ...areaDeps, templates, media }),
    ),
    close: () => server.closeStack.close(),
  };
}
