import * as z from "zod/mini";
import { jsonOf } from "../http/request";
import type { Changes } from "../state/edits";
import { ServerError } from "../state/errors";
import type { Hardware, User } from "../state/types";
import type { PublicRouteContext } from "./route";

/** A body that does not fit the route's schema. */
export class InvalidInput extends Error {
  constructor(readonly details: { loc: PropertyKey[]; msg: string; type: string; input: unknown }[]) {
    super(details.map(({ loc, msg }) => `${loc.slice(1).join(".")}: ${msg}`).join("; "));
  }
}

/** Parses the request's JSON body, and drops keys that the schema does not name. */
export function bodyOf<Schema extends z.ZodMiniType>(
  { request }: PublicRouteContext,
  schema: Schema,
): z.output<Schema> {
  const body = jsonOf(request);
  const result = schema.safeParse(body, { reportInput: true });
  if (result.success) return result.data;
  throw new InvalidInput(
    result.error.issues.map(({ path, code, input }) => ({
      loc: ["body", ...path],
      msg: input === undefined ? "Field required" : `Input is not valid (${code})`,
      type: input === undefined ? "missing" : code,
      // For a missing field the real server echoes what holds it, passwords included.
      input: input ?? body ?? null,
    })),
  );
}

export const ids = z.array(z.string());
export const idsOrNobody = z.union([ids, z.literal(false)]);
export const allowedInput = z.partial(
  z.object({ roles: idsOrNobody, categories: idsOrNobody, groups: idsOrNobody, users: idsOrNobody }),
);
export const vcpus = z.int().check(z.gte(1));
export const memory = z.number().check(z.gte(0.025));
export const bootOrder = z.array(z.enum(["iso", "floppy", "disk", "pxe"]));
export const reservables = z.object({ vgpus: z.nullish(ids) });

const viewer = z.nullish(z.looseObject({}));
export const viewers = z.object({
  file_spice: viewer,
  browser_vnc: viewer,
  file_rdpgw: viewer,
  file_rdpvpn: viewer,
  browser_rdp: viewer,
});

/** Keys that only an administrator may send. */
export const privileged = {
  forced_hyp: z.optional(z.unknown()),
  favourite_hyp: z.optional(z.unknown()),
  server: z.optional(z.unknown()),
};

export function refusePrivileged(user: User, body: object): void {
  if (user.role !== "admin" && Object.keys(privileged).some((key) => key in body)) {
    throw new ServerError("forbidden", "Not enough rights.");
  }
}

type Nullable<Fields> = { [Key in keyof Fields]?: Fields[Key] | null };

type HardwareInput = Nullable<{
  vcpus: number;
  memory: number;
  disk_bus: string;
  boot_order: string[];
  interfaces: string[];
  videos: string[];
  isos: { id: string }[];
  floppies: { id: string }[];
}>;

export function gpusOf(input: z.output<typeof reservables> | null | undefined): string[] | undefined {
  return input ? (input.vgpus ?? []).filter((id) => id !== "None") : undefined;
}

export function hardwareOf(input: HardwareInput | null | undefined, gpus: string[] | undefined): Partial<Hardware> {
  return {
    vcpus: input?.vcpus ?? undefined,
    memory: input?.memory ?? undefined,
    diskBus: input?.disk_bus ?? undefined,
    bootOrder: input?.boot_order ?? undefined,
    interfaces: input?.interfaces ?? undefined,
    videos: input?.videos ?? undefined,
    isos: input?.isos?.map(({ id }) => id),
    floppies: input?.floppies?.map(({ id }) => id),
    gpus,
  };
}

type GuestInput = Nullable<{
  credentials: Nullable<{ username: string; password: string }>;
  fullscreen: boolean;
  viewers: z.output<typeof viewers>;
}>;

/** The requested guest settings. Both generations discard `guest_properties` whole when it has no `viewers`. */
export function guestOf(input: GuestInput | null | undefined): Changes {
  if (!input?.viewers) return {};
  const { username, password } = input.credentials ?? {};
  return {
    credentials: { username: username ?? undefined, password: password ?? undefined },
    fullscreen: input.fullscreen ?? undefined,
    viewers: Object.entries(input.viewers).flatMap(([name, options]) => (options ? name : [])),
  };
}

/** The `image` of an edit. */
export const pictureInput = z.object({
  id: z.optional(z.string()),
  type: z.enum(["user", "stock"]),
  file: z.nullish(z.object({ data: z.string(), filename: z.string() })),
});
