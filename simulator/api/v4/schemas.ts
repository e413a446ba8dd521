import * as z from "zod/mini";
import type { Changes } from "../../state/edits";
import { bootOrder, gpusOf, guestOf, hardwareOf, ids, memory, reservables, vcpus, viewers } from "../input";

export const name = z.string().check(z.minLength(4), z.maxLength(50));
export const description = z.string().check(z.maxLength(255));

const optionalText = z.nullish(z.string());

export const guestProperties = z.object({
  credentials: z.nullish(z.object({ username: optionalText, password: optionalText })),
  fullscreen: z.optional(z.boolean()),
  viewers: z.nullish(viewers),
});

export const targetBlocks = z.object({
  http: z.nullish(
    z.object({
      enabled: z._default(z.boolean(), false),
      http_port: z._default(z.int(), 80),
      https_port: z._default(z.int(), 443),
      proxy_protocol: z._default(z.boolean(), false),
    }),
  ),
  ssh: z.nullish(
    z.object({
      enabled: z._default(z.boolean(), false),
      port: z._default(z.int(), 22),
      authorized_keys: z._default(ids, []),
    }),
  ),
  domains: z.optional(ids),
});

const media = z.nullish(z.array(z.object({ id: z.string(), name: z.string() })));

export const settings = z.object({
  description: z.nullish(description),
  guest_properties: z.nullish(guestProperties),
  hardware: z.nullish(
    z.object({
      vcpus: z.nullish(vcpus),
      memory: z.nullish(memory),
      boot_order: z.nullish(bootOrder),
      disk_bus: optionalText,
      interfaces: z.nullish(ids),
      videos: z.nullish(ids),
      isos: media,
      floppies: media,
    }),
  ),
  reservables: z.nullish(reservables),
  bastion_target: z.nullish(targetBlocks),
});

export const fromTemplate = z.extend(settings, {
  template_id: z.string(),
  name,
  persistent: z._default(z.boolean(), true),
});

export function changesOf(body: z.output<typeof settings> & { name?: string }): Changes {
  return {
    name: body.name,
    description: body.description,
    ...guestOf(body.guest_properties),
    ...((body.hardware || body.reservables) && { hardware: hardwareOf(body.hardware, gpusOf(body.reservables)) }),
  };
}
