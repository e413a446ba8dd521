import type { Inputs, Outputs } from "../../main/backend/contract";
import { parseSize, type Size } from "../desktops/hardware-fields";

type BuildInput = Inputs["seeds"]["build"];
export type Defaults = Outputs["seeds"]["defaults"];
export type System = NonNullable<BuildInput["source"]> | "other";
export type SeedSource = "form" | "address" | "none";

/** All that the wizard's steps have been told, as typed. */
export interface Draft {
  system: System;
  isoUrl: string;
  seedWay: SeedSource;
  seedUrl: string;
  hostname: string;
  username: string;
  password: string;
  sshKey: string;
  locale: string;
  keyboard: string;
  timezone: string;
  server: string;
  token: string;
  name: string;
  size: Size;
  diskGB: string;
  promote: boolean;
}

export interface StepProps {
  draft: Draft;
  /** A control's `value` and `onChange`. */
  bind: <Key extends keyof Draft>(key: Key) => { value: Draft[Key]; onChange: (value: Draft[Key]) => void };
}

export function firstDraft({ locale, keyboard, timezone, server, hardware }: Defaults): Draft {
  return {
    system: "fedora-server",
    isoUrl: "",
    seedWay: "form",
    seedUrl: "",
    hostname: "",
    username: "",
    password: "",
    sshKey: "",
    locale,
    keyboard,
    timezone,
    server,
    token: "",
    name: "",
    size: { vcpus: String(hardware.vcpus), memoryGiB: String(hardware.memoryGiB) },
    diskGB: String(hardware.diskGB),
    promote: true,
  };
}

/** A seed server has recipes for two systems only, and a Live image follows no seed at all. */
export function seedWays(system: System): SeedSource[] {
  if (system === "fedora-workstation") return ["none"];
  return system === "other" ? ["address", "none"] : ["form", "address", "none"];
}

export function seedWayOf({ system, seedWay }: Draft): SeedSource {
  return seedWays(system).includes(seedWay) ? seedWay : "none";
}

export function seedInput(draft: Draft): Inputs["seeds"]["publish"] {
  const { system, hostname, username, password, sshKey, locale, keyboard, timezone, server, token } = draft;
  const kind = system === "ubuntu-server" ? "cidata" : "oemdrv";
  return { kind, hostname, username, password, sshKey, locale, keyboard, timezone, server, token: token || undefined };
}

export function buildInput(draft: Draft, publishedUrl: string | undefined): BuildInput {
  const { system, isoUrl, name, username, password, promote } = draft;
  return {
    ...(system === "other" ? { isoUrl } : { source: system }),
    name: name.trim() || undefined,
    seedUrl: { form: publishedUrl, address: draft.seedUrl, none: undefined }[seedWayOf(draft)],
    guestUser: username,
    guestPassword: password || undefined,
    hardware: { ...parseSize(draft.size), diskGB: Number(draft.diskGB) },
    promote,
  };
}
