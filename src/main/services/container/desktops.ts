import type { Allowance } from "../desktops/bookings";
import type { DesktopRemover } from "../desktops/delete-and-reset";
import type { Desktops } from "../desktops/desktops";
import type { DesktopEditor } from "../desktops/editor";
import type { Trash } from "../desktops/trash";
import type { MediaLibrary } from "../media/media";
import type { NamesCache } from "../names/cache";
import type { People } from "../people/people";
import type { Templates } from "../templates/templates";
import type { Wiring } from "./index";
import type { Lazy } from "./scope";

export interface DesktopsServices {
  readonly desktops: Lazy<Desktops>;
  readonly desktopEditor: Lazy<DesktopEditor>;
  readonly desktopRemover: Lazy<DesktopRemover>;
  readonly trash: Lazy<Trash>;
  readonly allowance: Lazy<Allowance>;
  readonly templates: Lazy<Templates>;
  readonly media: Lazy<MediaLibrary>;
  readonly people: Lazy<People>;
}

export function desktopsServices({ services, account }: Wiring): DesktopsServices {
  const server = account.lazy(async () => new URL((await services.transport()).origin).host);
  const names = account.lazy(async (): Promise<NamesCache> => {
    const { NAMES_FILE, NamesCache } = await import("../names/cache");
    return new NamesCache((await services.account()).file(NAMES_FILE));
  });
  return {
    desktops: account.lazy(async () => {
      const { Desktops } = await import("../desktops/desktops");
      return new Desktops(await services.api(), services.watcher, await names(), await server());
    }),
    desktopEditor: account.lazy(async () => {
      const { DesktopEditor } = await import("../desktops/editor");
      return new DesktopEditor(await services.api(), await services.desktops());
    }),
    desktopRemover: account.lazy(async () => {
      const { DesktopRemover } = await import("../desktops/delete-and-reset");
      return new DesktopRemover(await services.api(), await services.desktops(), await server());
    }),
    trash: account.lazy(async () => {
      const { Trash } = await import("../desktops/trash");
      return new Trash(await services.api(), await server());
    }),
    allowance: account.lazy(async () => {
      const { Allowance } = await import("../desktops/bookings");
      return new Allowance(await services.api(), await server());
    }),
    templates: account.lazy(async () => {
      const { Templates } = await import("../templates/templates");
      return new Templates(await services.api(), await names(), await server());
    }),
    media: account.lazy(async () => {
      const { MediaLibrary } = await import("../media/media");
      return new MediaLibrary(await services.api(), services.watcher, await server());
    }),
    people: account.lazy(async () => {
      const { People } = await import("../people/people");
      return new People(await services.api());
    }),
  };
}
