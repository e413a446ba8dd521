import type { Services } from "../container";
import { Journal } from "./build-store";
import { TemplateBuilder } from "./builder";
import { Discs } from "./install-media";
import { Releases } from "./sources";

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
      discs: new Discs(api, await services.media()),
      // Not among the user's own files, which a sign-out wipes: a build must outlast one.
      journal: new Journal(services.storage, `${origin} ${user.id}`),
    },
    new Releases(await services.connector(), services.host.computer.env),
  );
}
