import type { Catalog } from "../catalog";

export const library = {
  errors: {
    "template-unlisted": {
      cause: "That template is no longer on the server.",
      next: "It may have been deleted, or is no longer shared with you.",
    },
    "template-failed": {
      cause: 'The server could not make the template "{name}".',
      next: "Delete it and try again. If it keeps failing, tell the server's administrator.",
    },
    "template-timeout": {
      kind: "timeout",
      cause: 'Timed out after {seconds} s: the template "{name}" is not ready yet.',
      next: "The server carries on. Check with `isard template list --all`.",
      nextInApp: "The server carries on. Look again later.",
    },
    "share-with-everybody": {
      cause: "It is shared with everybody, so nobody can be added or taken out.",
      next: "Use --only to name who may use it, or --nobody.",
      nextInApp: "Choose who may use it instead.",
    },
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
      nextInApp: "Check the address. Then retry, or delete it and add it again.",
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
  },
  phrases: {
    "promote-not-stopped": 'Warning: "{name}" is {state}. The server makes a template only of a stopped desktop.',
    "template-making": 'Making the template "{name}"',
    "template-made": 'The template "{name}" is ready',
    "template-disabled":
      '"{name}" is disabled: nobody can create from it, and the server deletes its temporary desktops.',
    "template-delete-question": 'Delete the template "{name}" from {server}?',
    "template-takes-along": "All that was made from it is powered off and deleted too ({count}): {names}.",
    "media-registering": 'Asking the server to fetch "{name}"',
    "media-downloading": 'Downloading "{name}"',
    "media-downloaded": '"{name}" is downloaded',
    "media-delete-question": 'Delete the media "{name}" from {server}? This cannot be undone.',
    "media-is-shared": "Warning: it is shared with you by someone else, and others may be using it.",
    "media-download-stops": "Its download is cancelled.",
    "media-cuts-power": "The server will power off {names} at once, and unsaved work is lost.",
    "media-detaches": "It is taken out of {names}.",
  },
} as const satisfies Catalog;
