import { type CurrentUser, currentUser } from "../account/current-user";
import type { Session } from "../account/session";
import { Classes } from "../classes/classes";
import { Membership } from "../classes/membership";
import { Allowance } from "../desktops/bookings";
import { DesktopRemover } from "../desktops/delete-and-reset";
import { Desktops } from "../desktops/desktops";
import { DesktopEditor } from "../desktops/editor";
import { Trash } from "../desktops/trash";
import type { Watcher } from "../live-data/types";
import { MediaLibrary } from "../media/media";
import { NAMES_FILE, NamesCache } from "../names/cache";
import type { OperationContext } from "../operations/operation-context";
import { People } from "../people/people";
import type { RawApi } from "../raw-api/raw-api";
import type { TemplateBuilder } from "../template-build/builder";
import { Templates } from "../templates/templates";
import type { Guests } from "./guests";
import { once } from "./lifetime";
import type { ServerServices } from "./server";
import type { ViewerServices } from "./viewers";

/** Everything that belongs to one user on one server. The heavy areas load on first use. */
export interface Account extends Pick<ServerServices, "api" | "transport" | "connector"> {
  readonly session: Session;
  readonly watcher: Watcher;
  readonly desktops: Desktops;
  readonly desktopEditor: DesktopEditor;
  readonly desktopRemover: DesktopRemover;
  readonly trash: Trash;
  readonly allowance: Allowance;
  readonly classes: Classes;
  readonly membership: Membership;
  readonly templates: Templates;
  readonly media: MediaLibrary;
  readonly people: People;
  currentUser(ctx: OperationContext): Promise<CurrentUser>;
  switchToApiKey(ctx: OperationContext): Promise<void>;
  loadRawApi(): Promise<RawApi>;
  loadGuests(): Promise<Guests>;
  loadViewers(): Promise<ViewerServices>;
  loadTemplateBuilder(): Promise<TemplateBuilder>;
  close(): Promise<void>;
}

export function createAccount(server: ServerServices): Account {
  const { api, host, session, transport, connector, watcher, storedAccount } = server;
  const names = new NamesCache(storedAccount.file(NAMES_FILE));
  const templates = new Templates(api, names, host);
  const media = new MediaLibrary(api, async () => watcher, host);
  const desktops = new Desktops(api, async () => watcher, names, host);
  const desktopEditor = new DesktopEditor(api, desktops);
  return {
    api,
    transport,
    connector,
    session,
    watcher,
    desktops,
    desktopEditor,
    desktopRemover: new DesktopRemover(api, desktops, host),
    trash: new Trash(api, host),
    allowance: new Allowance(api, host),
    classes: new Classes(api, watcher, host, session),
    membership: new Membership(api, host),
    templates,
    media,
    people: new People(api),
    currentUser: (ctx) => currentUser(server, ctx),
    switchToApiKey: async (ctx) => (await import("../account/api-key")).switchToApiKey(server, ctx),
    loadRawApi: async () => new (await import("../raw-api/raw-api")).RawApi(transport, server.frontEnd.environment),
    loadGuests: once(async () => (await import("./guests")).createGuests(server, { desktops, desktopEditor })),
    loadViewers: once(async () => (await import("./viewers")).createViewers(server, { desktops })),
    loadTemplateBuilder: once(async () =>
      (await import("./template-build")).createTemplateBuilder(server, {
        desktops,
        editor: desktopEditor,
        templates,
        media,
      }),
    ),
    close: () => server.closeStack.close(),
  };
}
