export const OPEN_HELP = "isard-open-help";

export function openHelp(): void {
  dispatchEvent(new Event(OPEN_HELP));
}
