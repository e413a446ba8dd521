import type { MediaLibrary } from "../media/media";
import { BuildStore } from "../template-build/build-store";
import { TemplateBuilder } from "../template-build/builder";
import { InstallMedia } from "../template-build/install-media";
import type { BuildDeps } from "../template-build/run";
import { OsReleases } from "../template-build/sources";
import type { ServerServices } from "./server";

export async function createTemplateBuilder(
  { api, session, profile, watcher, storage, connector, frontEnd }: ServerServices,
  { media, ...deps }: Pick<BuildDeps, "desktops" | "power" | "editDesktop" | "templates"> & { media: MediaLibrary },
): Promise<TemplateBuilder> {
  const user = await session.user(frontEnd.signal);
  // Builds are stored apart from the user's other files, so that signing out does not delete them.
  const store = new BuildStore(storage, `${profile.origin} ${user.id}`);
  return new TemplateBuilder(
    { ...deps, api, watcher, installMedia: new InstallMedia(api, media), store },
    new OsReleases(connector, frontEnd.environment.env),
  );
}
