// Checks that an answer file powers the guest off at the end. A guest that reboots starts the installer again, since
// the disc is still in its drive.

/** Whether a kickstart's last completion command is `poweroff` or `shutdown`. Scripts and package lists are ignored. */
export function kickstartPowersOff(text: string): boolean {
  let isInSection = false;
  let powersOff = false;
  for (const line of text.split("\n")) {
    const command = /^\s*([%\w-]+)/.exec(line)?.[1] ?? "";
    if (command.startsWith("%") && command !== "%include" && command !== "%ksappend") isInSection = command !== "%end";
    if (isInSection) continue;
    if (command === "poweroff" || command === "shutdown") powersOff = true;
    if (command === "reboot" || command === "halt") powersOff = false;
  }
  return powersOff;
}

/**
 * Whether user-data has an `autoinstall` section without `shutdown: poweroff`. It searches the text, since a template
 * or a MIME message is not YAML.
 */
export function autoinstallReboots(userData: string): boolean {
  const text = userData.replace(/(^|[ \t])#.*/gm, "");
  return /(^|[\s{,])["']?autoinstall["']?:/.test(text) && !/[ {,]["']?shutdown["']? *: *["']?poweroff\b/.test(text);
}
