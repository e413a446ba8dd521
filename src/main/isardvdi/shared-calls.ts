import type { AccessApi } from "./api";
import type { ApiClient } from "./api-client";
import { readVncEndpoint } from "./parsers/desktops";
import { optionalText } from "./parsers/fields";

/** The server opens a media address before it replies, and waits up to 30 seconds for it. */
export const MEDIA_PROBE = { timeoutMultiplier: 2 } as const;

/** Work on a whole class, which the server does before it replies. */
export const CLASS_WORK = { timeoutMultiplier: 4 } as const;

/** The generations agree on viewers in all but the path. */
export function viewerCalls(
  call: ApiClient,
  pathOf: (desktopId: string, kind: string) => string,
): Pick<AccessApi, "viewerFile" | "vncEndpoint"> {
  return {
    async viewerFile(desktopId, kind, signal) {
      const reply = await call.read(pathOf(desktopId, kind), signal);
      return reply.need(optionalText(reply.row().content));
    },
    async vncEndpoint(desktopId, signal) {
      const reply = await call.read(pathOf(desktopId, "browser-vnc"), signal);
      return reply.need(readVncEndpoint(reply.row()));
    },
  };
}
