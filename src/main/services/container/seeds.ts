import type { SeedPublisher } from "../seeds/publisher";
import type { SeedFiles } from "../seeds/seed-files";
import type { TemplateBuilder } from "../template-build/builder";
import type { Wiring } from "./index";
import type { Lazy } from "./scope";

export interface SeedsServices {
  readonly seedFiles: Lazy<SeedFiles>;
  readonly seedPublisher: Lazy<SeedPublisher>;
  readonly templateBuilder: Lazy<TemplateBuilder>;
}

export function seedsServices({ services, program, account }: Wiring): SeedsServices {
  return {
    seedFiles: program.lazy(async () => new (await import("../seeds/seed-files")).SeedFiles(services.host.environment)),
    seedPublisher: account.lazy(async () => {
      const { SeedPublisher } = await import("../seeds/publisher");
      return new SeedPublisher(services.host.environment, await services.connector());
    }),
    templateBuilder: account.lazy(async () => (await import("../template-build/open")).openBuilder(services)),
  };
}
