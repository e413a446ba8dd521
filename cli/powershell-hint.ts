/**
 * The advice to add to a usage error about a missing `--`. PowerShell drops it on the way to a script, and npm installs
 * the command as isard.ps1. PSModulePath is set wherever PowerShell may be the shell.
 */
export function powerShellHint(): string {
  return process.env.PSModulePath ? "In PowerShell, write '--' with the quotes, or run isard.cmd. " : "";
}
