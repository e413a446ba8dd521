import * as z from "zod/mini";
import type { ErrorData } from "../../../common/errors";
import type { Named } from "../../../common/model";
import type { Outcome } from "../../../common/outcomes";

export const id = z.string().check(z.minLength(1));
export const byId = z.object({ id });
export const byIds = z.object({ ids: z.array(id).check(z.minLength(1)) });

const media = z.array(z.object({ id, name: z.string() }));
const members = z.union([z.array(id), z.literal("everybody")]);

export const audience = z.object({ groups: members, users: members });

export const diskGiB = z.optional(z.int().check(z.positive()));

export const hardware = z.partial(
  z.object({
    vcpus: z.int().check(z.positive()),
    memoryGiB: z.number().check(z.positive()),
    networks: z.array(id),
    videos: z.array(id),
    bootOrder: z.array(id),
    diskBus: id,
    gpus: z.array(id),
    isos: media,
    floppies: media,
  }),
);

export const settingsChange = z.partial(
  z.object({
    name: z.string(),
    description: z.string(),
    hardware,
    viewers: z.array(id),
    credentials: z.object({ username: z.string(), password: z.string() }),
  }),
);

export interface ItemResult extends Named {
  /** The item's error, or null on success. */
  error: ErrorData | null;
}

/** Converts a batch's outcomes to plain data for the page. */
export function toResults(outcomes: readonly Outcome<Named, unknown>[]): ItemResult[] {
  return outcomes.map((outcome) => ({
    id: outcome.item.id,
    name: outcome.item.name,
    error: outcome.ok ? null : outcome.error.describe("app"),
  }));
}

export const bookMinutes = z.optional(z.int().check(z.positive()));
