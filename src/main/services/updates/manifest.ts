import * as z from "zod/mini";
import { IsardError } from "../../../common/errors";
import { PRODUCT } from "../../system/product";
import { VERSION } from "./versions";

const MAX_FILE_BYTES = 2_000_000_000;

const schema = z.object({
  format: z.literal(1),
  version: z.string().check(z.regex(VERSION)),
  files: z.record(
    z.string(),
    z.object({
      size: z.int().check(z.minimum(1), z.maximum(MAX_FILE_BYTES)),
      sha256: z.string().check(z.regex(/^[\da-f]{64}$/)),
    }),
  ),
});

/** One release, as scripts/release/manifest.mjs writes it. */
export type Manifest = z.infer<typeof schema>;

/** Parses a manifest. The product is checked first, since another program called `isard` publishes at the same path. */
export function parseManifest(text: string, host: string): Manifest {
  const json = parseJson(text);
  if (!z.object({ product: z.literal(PRODUCT.id) }).safeParse(json).success) {
    throw new IsardError("update-other-product", { host });
  }
  const { data } = schema.safeParse(json);
  if (!data) throw new IsardError("update-manifest-unreadable", { host });
  return data;
}

export function manifestEntry({ version, files }: Manifest, file: string): Manifest["files"][string] {
  const described = files[file];
  if (!described) throw new IsardError("update-file-missing", { version, file });
  return described;
}

/** Whether this output of `version --json` comes from the given release of our product. */
export function isRelease(output: string, version: string): boolean {
  return z.object({ product: z.literal(PRODUCT.id), version: z.literal(version) }).safeParse(parseJson(output)).success;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
