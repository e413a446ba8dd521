import type { Doctor } from "../doctor/doctor";
import type { RawApi } from "../raw-api/raw-api";
import type { Wiring } from "./index";
import type { Lazy } from "./scope";

export interface DoctorServices {
  readonly doctor: Lazy<Doctor>;
  readonly rawApi: Lazy<RawApi>;
}

export function doctorServices({ services, program, account }: Wiring): DoctorServices {
  return {
    doctor: program.lazy(async () => {
      const { Doctor } = await import("../doctor/doctor");
      const { Identities } = await import("../guests/ssh/keys/identities");
      const { environment, prompter } = services.host;
      return new Doctor(services, new Identities(environment, services.storage, (notice) => prompter.notify(notice)));
    }),
    rawApi: account.lazy(async () => {
      const { RawApi } = await import("../raw-api/raw-api");
      const { origin } = await (await services.profiles()).current();
      return new RawApi(origin, services.transport);
    }),
  };
}
