import { reasonOf } from "../src/common/errors";
import { Storage } from "../src/main/system/storage";
import { type HttpRoute, type ListenOptions, listen, type RunningServer } from "./http";
import { RateLimit } from "./rate-limit";
import { releaseRoutes } from "./releases/routes";
import { loadSecrets, SECRETS_FILE } from "./secrets";
import { seedRoutes } from "./seeds/routes";
import { SeedStore } from "./seeds/store";

export interface ServerOptions extends ListenOptions {
  dataFolder: string;
  /** The publishing token, instead of the one that the server generates. */
  token?: string;
  expiryHours: number;
  maxSeeds: number;
  requestsPerMinute: number;
  trustProxy: boolean;
  /** The folder that `npm run release` wrote. */
  releasesFolder?: string;
}

const SWEEP_EVERY_MS = 600_000;

/** Starts the server of `isard serve`. `tokenFile` is null when the token was given. */
export async function startServer(options: ServerOptions): Promise<RunningServer & { tokenFile: string | null }> {
  const { expiryHours, maxSeeds, log } = options;
  const storage = new Storage(options.dataFolder, (notice) => log(notice.text));
  const secrets = await loadSecrets(storage);
  const seeds = new SeedStore({ folder: storage.path("seeds"), key: secrets.key, expiryHours, maxSeeds });
  const rateLimit = new RateLimit(options.requestsPerMinute, options.trustProxy);

  const routes: HttpRoute[] = [
    ...seedRoutes(seeds, options.token ?? secrets.token, rateLimit),
    ...(options.releasesFolder ? releaseRoutes(options.releasesFolder) : []),
  ];
  const server = await listen(routes, options);

  const sweep = (): void => {
    try {
      seeds.sweep();
    } catch (error) {
      log(`Expired seeds could not be deleted: ${reasonOf(error)}`);
    }
  };
  sweep();
  const sweeper = setInterval(sweep, SWEEP_EVERY_MS).unref();
  return {
    ...server,
    tokenFile: options.token === undefined ? storage.path(SECRETS_FILE.name) : null,
    close: () => {
      clearInterval(sweeper);
      return server.close();
    },
  };
}
