import type { Classes } from "../classes/classes";
import type { Membership } from "../classes/membership";
import type { Coursework } from "../guests/run-on-many";
import type { Wiring } from "./index";
import type { Lazy } from "./scope";

export interface ClassesServices {
  readonly classes: Lazy<Classes>;
  readonly coursework: Lazy<Coursework>;
  readonly membership: Lazy<Membership>;
}

export function classesServices({ services, account }: Wiring): ClassesServices {
  const server = async (): Promise<string> => new URL((await services.transport()).origin).host;
  return {
    classes: account.lazy(async () => {
      const { Classes } = await import("../classes/classes");
      const me = await (await services.session()).user();
      return new Classes(await services.api(), await services.watcher(), await server(), me.id);
    }),
    coursework: account.lazy(async () => {
      const { Coursework } = await import("../guests/run-on-many");
      return new Coursework(await services.sshCopies(), await services.sshCommands(), services.host.environment);
    }),
    membership: account.lazy(
      async () => new (await import("../classes/membership")).Membership(await services.api(), await server()),
    ),
  };
}
