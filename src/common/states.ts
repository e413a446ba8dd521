import type { Desktop, Media } from "./model";

type WithState = Pick<Desktop, "state">;

/** `WaitingIP` is running too: its screen opens, and some guests never ask for an address. */
export function isRunning({ state }: WithState): boolean {
  return state === "Started" || state === "WaitingIP";
}

export function isStarting({ state }: WithState): boolean {
  return state === "Starting" || state === "CreatingAndStarting" || state === "StartingDomainDisposable";
}

export function isCreating({ state }: WithState): boolean {
  return state.startsWith("Creating");
}

export function isStopping({ state }: WithState): boolean {
  return state === "Shutting-down" || state === "Stopping";
}

/** The states from which the server starts a desktop, or lets it be edited. */
export function isOff({ state }: WithState): boolean {
  return state === "Stopped" || state === "Failed";
}

export function isDownloading({ state }: Pick<Media, "state">): boolean {
  return state === "DownloadStarting" || state === "Downloading" || state === "Download";
}

export function hasDownloadFailed({ state }: Pick<Media, "state">): boolean {
  return state.startsWith("DownloadFailed");
}

/** Whether the server is working on a desktop or template, and will leave it running or off by itself. */
export function isInTransition({ state }: Pick<Desktop, "state">): boolean {
  return /Creat|Starting|Shutting|Stopping|Updating|Verifying|Resetting|Maintenance/.test(state);
}
