/** The operating systems whose newest installer a template build can find by itself. */
export const OS_SOURCES = ["fedora-server", "fedora-workstation", "ubuntu-server"] as const;
export type OsSource = (typeof OS_SOURCES)[number];

/** The kinds of seed: `oemdrv` holds a kickstart file, and `cidata` holds cloud-init data. */
export const SEED_KINDS = ["oemdrv", "cidata"] as const;
export type SeedKind = (typeof SEED_KINDS)[number];

export const SEED_DEFAULTS = { locale: "en_US.UTF-8", keyboard: "us", timezone: "Europe/Madrid" } as const;

/** How the description of a build's desktop begins, until its installation has finished. */
export const BUILD_DESCRIPTION = "Made by Isard while it installs";

export function belongsToBuild({ description }: { description: string }): boolean {
  return description.startsWith(BUILD_DESCRIPTION);
}
