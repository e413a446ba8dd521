import type { LegacyDesktops } from "../desktops/legacy";
import type { MediaLibrary } from "../media/media";
import { BuildStore } from "../template-build/build-store";
import { TemplateBuilder } from "../template-build/builder";
import { InstallMedia } from "../template-build/install-media";
import type { BuildDeps } from "../template-build/run";
import { OsReleases } from "../template-build/sources";
import type { ServerServices } from "./server";

type TemplateBuilderDeps = Pick<BuildDeps, "templates"> & {
  media: MediaLibrary;
  legacy: LegacyDesktops;
};

export async function createTemplateBuilder(
  { api, session, profile, watcher, storage, connector, frontEnd }: ServerServices,
  { media, legacy, templates }: TemplateBuilderDeps,
): Promise<TemplateBuilder> {
  const user = await session.user(frontEnd.signal);
  // Builds are stored apart from the user's other files, which a sign-out deletes: a build must outlast one.
  const store = new BuildStore(storage, `${profile.origin} ${user.id}`);
  return new TemplateBuilder(
    { templates, desktops: legacy, editor: legacy, api, watcher, installMedia: new InstallMedia(api, media), store },
    new OsReleases(connector, frontEnd.environment.env),
  );
}
