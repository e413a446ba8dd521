import type { AccessApi } from "./api";
import type { ApiClient } from "./api-client";
import { nullableString } from "./json";
import { readRdpEndpoint, readVncEndpoint } from "./parsers/desktops";

/** The time limit for adding media. The server opens the address before it replies, and waits up to 30 seconds. */
export const ADD_MEDIA_TIMEOUT = { timeoutMultiplier: 2 } as const;

/** The time limit for a change to a whole class, which the server finishes before it replies. */
export const CLASS_CHANGE_TIMEOUT = { timeoutMultiplier: 4 } as const;

/** The viewer calls of both generations, which differ only in their paths. */
export function viewerCalls(
  client: ApiClient,
  pathOf: (desktopId: string, kind: string) => string,
): Pick<AccessApi, "viewerFile" | "vncEndpoint" | "rdpEndpoint"> {
  return {
    async viewerFile(desktopId, kind, signal) {
      const reply = await client.get(pathOf(desktopId, kind), signal);
      return reply.required(nullableString(reply.object().content));
    },
    async rdpEndpoint(desktopId, signal) {
      const reply = await client.get(pathOf(desktopId, "browser-rdp"), signal);
      return reply.required(readRdpEndpoint(reply.object()));
    },
    async vncEndpoint(desktopId, signal) {
      const reply = await client.get(pathOf(desktopId, "browser-vnc"), signal);
      return reply.required(readVncEndpoint(reply.object()));
    },
  };
}
