import { IsardError, isIsardError } from "../../common/errors";
import type { Generation } from "../../common/model";
import type { IsardApi } from "./api";
import type { Transport } from "./transport";

type Calls = Record<string, (...args: unknown[]) => Promise<unknown>>;

async function loadAdapter(generation: Generation, transport: Transport): Promise<IsardApi> {
  return generation === "v3" ? (await import("./v3")).v3Api(transport) : (await import("./v4")).v4Api(transport);
}

/** The API of whichever generation the server runs, also after an upgrade under a running client. */
export function connectApi(transport: Transport): IsardApi {
  return connectAdapters(transport, loadAdapter);
}

/** Sends each call of an API to the adapter that `load` gives for the server's generation. */
export function connectAdapters<Api extends object>(
  transport: Transport,
  load: (generation: Generation, transport: Transport) => Promise<Api>,
): Api {
  const adapters = new Map<Generation, Promise<Api>>();
  let detection: Promise<Generation> | undefined;

  const adapter = async (generation: Generation): Promise<Calls> => {
    const loading = adapters.get(generation) ?? load(generation, transport);
    adapters.set(generation, loading);
    return (await loading) as unknown as Calls;
  };

  const detect = (): Promise<Generation> => {
    detection ??= transport.detectGeneration().finally(() => {
      detection = undefined;
    });
    return detection;
  };

  const invoke = async (name: string, args: unknown[]): Promise<unknown> => {
    const used = await transport.generation();
    try {
      return await (await adapter(used))[name]?.(...args);
    } catch (error) {
      if (!isIsardError(error, "server-sent-page")) throw error;
      // The other generation's paths fall through to the web page, so a write did nothing and can be sent again.
      const current = await detect().catch(() => undefined);
      if (current === undefined) throw error;
      // Server 16 answers with a page for a route that its release lacks.
      if (current === used) throw error.params.status === 404 ? new IsardError("server-too-old") : error;
      return (await adapter(current))[name]?.(...args);
    }
  };

  // The API is a Proxy, since the adapter is known only after sign-in. It has no `then`, so that it can be awaited.
  const call = (name: string | symbol) =>
    typeof name === "string" && name !== "then" ? (...args: unknown[]) => invoke(name, args) : undefined;
  return new Proxy({} as Api, { get: (_api, name) => call(name) });
}
