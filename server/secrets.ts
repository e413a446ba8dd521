import { randomBytes } from "node:crypto";
import * as z from "zod/mini";
import type { FileFormat, Storage } from "../src/main/system/storage";

export interface Secrets {
  /** The token that publishers must send, unless the administrator sets another. */
  token: string;
  /** The key that derives a seed's address and salt from its fields. It never leaves the server. */
  key: string;
}

const stored = z.object({ token: z.string().check(z.minLength(16)), key: z.string().check(z.minLength(32)) });

export const SECRETS_FILE: FileFormat<Partial<Secrets>> = {
  name: "server.json",
  format: 1,
  parse: (value) => stored.parse(value),
  empty: () => ({}),
};

/** Loads the secrets, and generates them on the first start. */
export async function loadSecrets(storage: Storage): Promise<Secrets> {
  const random = (): string => randomBytes(32).toString("hex");
  const file = storage.file(SECRETS_FILE);
  return stored.parse(await file.update((current) => (current.key ? current : { token: random(), key: random() })));
}
