import type { Services } from "../container";
import { BuildStore } from "./build-store";
import { TemplateBuilder } from "./builder";
import { InstallMedia } from "./install-media";
import { OsReleases } from "./sources";

export async function openBuilder(services: Services): Promise<TemplateBuilder> {
  const api = await services.api();
  const user = await (await services.session()).user();
  const { origin } = await services.transport();
  return new TemplateBuilder(
    {
      api,
      desktops: await services.desktops(),
      editor: await services.desktopEditor(),
      templates: await services.templates(),
      watcher: await services.watcher(),
      discs: new InstallMedia(api, await services.media()),
      // Not among the user's own files, which a sign-out wipes: a build must outlast one.
      journal: new BuildStore(services.storage, `${origin} ${user.id}`),
    },
    new OsReleases(await services.connector(), services.host.environment.env),
  );
}
