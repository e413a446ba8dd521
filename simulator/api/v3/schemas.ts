import * as z from "zod/mini";
import type { Changes } from "../../state/edits";
import { DISK_BUSES } from "../../state/hardware";
import { bootOrder, gpusOf, guestOf, hardwareOf, ids, memory, reservables, vcpus, viewers } from "../input";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "'": "&#39;", '"': "&#34;" };

export function escapeHtml(value: string): string {
  return value.replace(/[&<>'"]/g, (character) => ENTITIES[character] ?? character);
}

/** A string that is stored HTML-escaped, and measured after escaping. */
export function text(min = 0, max = Number.MAX_SAFE_INTEGER): z.ZodMiniType<string> {
  return z.string().check(z.overwrite(escapeHtml), z.minLength(min), z.maxLength(max));
}

export const description = z.optional(text(0, 255));

export const hardwareFields = {
  vcpus,
  memory,
  boot_order: bootOrder,
  disk_bus: z.enum(DISK_BUSES),
  interfaces: ids,
  videos: ids,
  reservables,
};

export const guestProperties = z.optional(
  z.partial(
    z.object({
      credentials: z.partial(z.object({ username: text(), password: z.string() })),
      fullscreen: z.boolean(),
      viewers,
    }),
  ),
);

const media = z.array(z.object({ id: z.string() }));

export const settings = z.object({
  description,
  hardware: z.optional(z.partial(z.object({ ...hardwareFields, isos: media, floppies: media }))),
  guest_properties: guestProperties,
});

/** The requested changes. The server discards `hardware` whole when it has no `interfaces`. */
export function changesOf({ description, hardware, guest_properties }: z.output<typeof settings>): Changes {
  return {
    description,
    ...guestOf(guest_properties),
    ...(hardware?.interfaces && { hardware: hardwareOf(hardware, gpusOf(hardware.reservables)) }),
  };
}
