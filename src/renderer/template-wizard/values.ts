import type { Inputs, Outputs } from "../../main/backend/contract";
import type { FormState } from "../components";
import { type CpuAndMemory, formatCpuAndMemory, parseCpuAndMemory } from "../desktops/hardware-fields";

type BuildInput = Inputs["templateBuilds"]["build"];
export type WizardDefaults = Outputs["templateBuilds"]["defaults"];
export type WizardSystem = NonNullable<BuildInput["source"]> | "other";
export type SeedSource = "form" | "address" | "none";

/** The values of the wizard's fields, as typed. */
export interface WizardValues {
  system: WizardSystem;
  isoUrl: string;
  seedSource: SeedSource;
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
  size: CpuAndMemory;
  diskGB: string;
  promote: boolean;
}

export type WizardStepProps = Pick<FormState<WizardValues>, "values" | "field">;

export function initialValues({ locale, keyboard, timezone, server, hardware }: WizardDefaults): WizardValues {
  return {
    system: "fedora-server",
    isoUrl: "",
    seedSource: "form",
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
    size: formatCpuAndMemory(hardware),
    diskGB: String(hardware.diskGB),
    promote: true,
  };
}

/**
 * Returns the seed sources that a system allows. The seed server supports two systems, and a Live image reads no seed.
 */
export function seedSources(system: WizardSystem): SeedSource[] {
  if (system === "fedora-workstation") return ["none"];
  return system === "other" ? ["address", "none"] : ["form", "address", "none"];
}

export function seedSourceOf({ system, seedSource }: WizardValues): SeedSource {
  return seedSources(system).includes(seedSource) ? seedSource : "none";
}

export function seedInput(values: WizardValues): Inputs["templateBuilds"]["publishSeed"] {
  const { system, hostname, username, password, sshKey, locale, keyboard, timezone, server, token } = values;
  const kind = system === "ubuntu-server" ? "cidata" : "oemdrv";
  return { kind, hostname, username, password, sshKey, locale, keyboard, timezone, server, token: token || undefined };
}

export function buildInput(values: WizardValues, publishedUrl: string | undefined): BuildInput {
  const { system, isoUrl, name, username, password, promote } = values;
  return {
    ...(system === "other" ? { isoUrl } : { source: system }),
    name: name.trim() || undefined,
    seedUrl: { form: publishedUrl, address: values.seedUrl, none: undefined }[seedSourceOf(values)],
    guestUser: username,
    guestPassword: password || undefined,
    hardware: { ...parseCpuAndMemory(values.size), diskGB: Number(values.diskGB) },
    promote,
  };
}
