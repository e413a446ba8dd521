import type { SeedPublisher } from "../seeds/publisher";
import type { SeedFiles } from "../seeds/seed-files";
import type { Wiring } from "./index";
import type { Lazy } from "./scope";

export interface SeedsServices {
  readonly seedFiles: Lazy<SeedFiles>;
  readonly seedPublisher: Lazy<SeedPublisher>;
}

export function seedsServices({ services, program, account }: Wiring): SeedsServices {
  return {
    seedFiles: program.lazy(async () => new (await import("../seeds/seed-files")).SeedFiles(services.host.computer)),
    seedPublisher: account.lazy(async () => {
      const { SeedPublisher } = await import("../seeds/publisher");
      return new SeedPublisher(services.host.computer, await services.connector());
    }),
  };
}
