import * as z from "zod/mini";
import type { FileFormat } from "../../system/storage";

const schema = z.object({
  /** Desktops whose guest credentials the user has approved. The credentials themselves are never kept. */
  confirmed: z.array(z.string()),
  /** Public keys that this computer added to a desktop, so that they can be withdrawn. */
  granted: z.array(z.object({ desktopId: z.string(), key: z.string() })),
});

export type SshMemory = z.infer<typeof schema>;

export const SSH_MEMORY: FileFormat<SshMemory> = {
  name: "ssh.json",
  format: 1,
  parse: (stored) => schema.parse(stored),
  empty: () => ({ confirmed: [], granted: [] }),
};
