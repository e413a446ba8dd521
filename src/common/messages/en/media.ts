export const errors = {
  "media-unlisted": {
    cause: "That media is no longer on the server.",
    next: "It may have been deleted elsewhere. Add it again if you need it.",
  },
  "media-url-not-https": {
    kind: "usage",
    cause: "The address must begin with https:// and hold no spaces.",
    next: "The server downloads the file by itself, and only from a public https address.",
  },
  "media-download-failed": {
    cause: 'The server\'s download of "{name}" failed.',
    next: "Check the address. Then run `isard media retry`, or delete it and add it again.",
    nextInApp: "Check the address. Then download it again, or delete it and add it again.",
  },
  "media-not-an-iso": {
    cause: 'The download of "{name}" failed: the file is not an ISO image.',
    next: "Delete it, and add the address of the file itself, not of a page that links to it.",
  },
  "media-not-failed": {
    cause: '"{name}" is {state}, and only a failed download can be retried.',
    next: "There is nothing to do.",
  },
  "media-timeout": {
    kind: "timeout",
    cause: 'Timed out after {seconds} s: the server has not finished with "{name}".',
    next: "It carries on. Check with `isard media list`.",
    nextInApp: "It carries on. Look again later.",
  },
  "media-in-use": {
    cause: 'Deleting "{name}" would power off {names}, still running. Nothing was deleted.',
    next: "Stop them first, or run it in a terminal without --yes.",
    nextInApp: "Stop them first.",
  },
} as const;

export const messages = {
  "media-found": "{name}: {state}, id {id}",
  "media-registering": 'Asking the server to fetch "{name}"',
  "media-downloading": 'Downloading "{name}"',
  "media-downloaded": '"{name}" is downloaded',
  "media-delete-question": 'Delete the media "{name}" from {server}? This cannot be undone.',
  "media-is-shared": "Warning: it is shared with you by someone else, and others may be using it.",
  "media-download-stops": "Its download is cancelled.",
  "media-cuts-power": "The server will power off {names} at once, and unsaved work is lost.",
  "media-detaches": "It is taken out of {names}.",
} as const;

export const labels = {
  media: {
    title: "Media",
    subtitle: "ISO images that the server has downloaded",
    search: "Search media",
    refresh: "Refresh",
    name: "Name",
    status: "Status",
    size: "Size",
    owner: "Owner",
    you: "You",
    shared: "Shared",
    actions: "Actions",
    ready: "Ready",
    downloading: "Downloading {name}",
    failed: "Download failed",
    notAnIso: "Not an ISO image",
    retry: "Download {name} again",
    delete: "Delete {name}",
    empty: "No media yet",
    emptyExplained: "Give the server the address of an installer, and it downloads it for you.",
    noMatch: "No media matches",
    add: "Add media",
    addExplained: "The server downloads the image by itself. You can keep working meanwhile.",
    address: "Address",
    addressHint: "A public https address of the ISO file itself",
    download: "Download",
  },
} as const;
