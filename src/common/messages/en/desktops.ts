import type { Catalog } from "../catalog";

export const desktops = {
  errors: {
    "name-unknown": {
      cause: 'No {noun} is named "{query}".',
      next: "Run `{listCommand}` to see the names.",
      nextInApp: "Check the name.",
    },
    "name-unknown-but-close": {
      cause: 'No {noun} is named "{query}".',
      next: "The closest is {candidates}. `{listCommand}` shows every name.",
      nextInApp: "The closest is {candidates}.",
    },
    "name-ambiguous": {
      cause: '"{query}" fits more than one {noun}: {candidates}.',
      next: "Give the whole name, or the id.",
    },
    "name-inexact": {
      cause: 'No {noun} is named exactly "{query}", so nothing was done.',
      next: 'Did you mean "{name}"? Then give that name in full.',
    },
    "name-pattern-unmatched": {
      cause: 'No {noun} matches "{pattern}".',
      next: "Run `{listCommand}` to see the names.",
      nextInApp: "Check the pattern.",
    },
    "name-none-to-pick": {
      cause: "There is no {noun} to choose from.",
      next: "Run `{listCommand}` to see what you have.",
      nextInApp: "Create one first.",
    },
    "name-length": {
      kind: "usage",
      cause: "A name must be {min}-{max} characters long, and this one has {length}.",
      next: "Choose another name.",
    },
    "name-control-character": {
      kind: "usage",
      cause: "A name cannot hold a line break, a tab or another control character.",
      next: "Choose another name.",
    },
    "name-in-use": { cause: 'One named "{name}" already exists.', next: "Choose another name." },
    "description-length": {
      kind: "usage",
      cause: "A description can be {max} characters long, and this one has {length}.",
      next: "Shorten it.",
    },
    "teachers-only": {
      cause: "Your account's role is `user`, and this needs the role `advanced` (a teacher) or higher.",
      next: "Ask the server's administrator for that role.",
    },
    "consent-needed": {
      kind: "usage",
      cause: "This needs your confirmation, and there is no terminal to ask on. Nothing was changed.",
      next: "Add --yes to go ahead without a prompt.",
      nextInApp: "Try again, and confirm it.",
    },
    "batch-failed": {
      cause: "{failed} of {total} failed: {names}.",
      next: "Each one's reason is in the results. Name those to try them again.",
      nextInApp: "Open each one to see why.",
    },
    "batch-timeout": {
      kind: "timeout",
      cause: "{failed} of {total} did not finish in time: {names}.",
      next: "The server carries on with them. Check again, or raise --timeout.",
      nextInApp: "The server carries on with them.",
    },
    "desktop-unlisted": {
      cause: "That desktop is no longer on the server.",
      next: "It may have been deleted elsewhere. Look in the trash.",
    },
    "desktop-gone": {
      cause: '"{name}" is no longer on the server.',
      next: "It was deleted, or its class was hidden. Look in the trash.",
    },
    "desktop-busy": {
      cause: '"{name}" cannot do that while it is {state}.',
      next: "Wait for that to end, then try again.",
    },
    "desktop-failed": {
      cause: 'The server marked "{name}" as Failed.',
      next: "Have it checked again with `isard retry`. If it keeps failing, tell the server's administrator.",
      nextInApp: "Choose Retry to have it checked again. If it keeps failing, tell the server's administrator.",
    },
    "desktop-failed-because": {
      cause: 'The server marked "{name}" as Failed: {reason}',
      next: "Have it checked again with `isard retry`. If it keeps failing, tell the server's administrator.",
      nextInApp: "Choose Retry to have it checked again. If it keeps failing, tell the server's administrator.",
    },
    "desktop-stopped-meanwhile": {
      cause: '"{name}" stopped before it was ready.',
      next: "Start it again. If it keeps stopping, tell the server's administrator.",
    },
    "desktop-timeout": {
      kind: "timeout",
      cause: 'Timed out after {seconds} s: "{name}" is still {state}.',
      next: "The server carries on. Check with `isard list`, or raise --timeout.",
      nextInApp: "The server carries on. Give it a little longer.",
    },
    "desktop-no-address": {
      kind: "timeout",
      cause: 'Timed out after {seconds} s: "{name}" is running, but has no network address yet.',
      next: "Open its screen to see whether the system has booted and has a network.",
    },
    "desktop-not-stopped": {
      cause: '"{name}" is {state}, and can be changed only while it is stopped.',
      next: "Stop it first, with `isard stop --wait`.",
      nextInApp: "Stop it first.",
    },
    "desktop-not-failed": {
      cause: '"{name}" is {state}, and only a Failed desktop can be retried.',
      next: "Use it as it is.",
    },
    "desktop-no-shutdown": {
      cause: '"{name}" has no automatic shutdown to put off.',
      next: "Only a running desktop with a time limit can be extended.",
    },
    "desktop-temporary-restart": {
      cause: '"{name}" is temporary: the server would delete it as soon as it stopped.',
      next: "Reboot it from inside instead.",
    },
    "booking-not-seen": {
      cause: '"{name}" is booked, but the server does not let it start yet.',
      next: "Start it again in a minute. Do not book it again.",
    },
    "reset-impossible": {
      cause: '"{name}" cannot be reset: it is temporary, or was not made from a template.',
      next: "Delete it and create another instead.",
    },
    "reset-still-failed": {
      cause: 'The server resets only a stopped desktop, and "{name}" is still Failed after a new check.',
      next: "Delete it and create another, or tell the server's administrator.",
    },
    "reset-not-allowed": {
      cause: 'Your account may not reset "{name}".',
      next: "A student can reset only a class desktop whose teacher allows it. Ask your teacher.",
    },
    "hardware-too-many-vcpus": {
      cause: "You are allowed up to {limit} vCPUs, not {asked}.",
      next: "Ask for {limit} or fewer, or for a larger quota.",
    },
    "hardware-too-much-memory": {
      cause: "You are allowed up to {limit} GiB of memory, not {asked}.",
      next: "Ask for {limit} or less, or for a larger quota.",
    },
    "hardware-too-little-memory": {
      kind: "usage",
      cause: "A desktop needs at least {limit} GiB of memory, not {asked}.",
      next: "Ask for more.",
    },
    "hardware-not-allowed": {
      cause: '"{asked}" is not among the hardware that you are allowed.',
      next: "Choose from: {allowed}.",
    },
    "edit-not-applied": {
      cause: 'The server did not keep all of the change to "{name}" ({fields}).',
      next: "Look at what it has now, and try again. If it keeps happening, ask the server's administrator.",
    },
  },
  phrases: {
    "name-taken-as": 'Using "{name}" for "{query}".',
    "name-did-you-mean": 'Nothing is named exactly "{query}". Did you mean "{name}"?',
    "name-pick": "Which {noun}?",
    "desktop-name-question": "A name for the new desktop:",
    "batch-working": "In progress",
    "desktop-starting": 'Starting "{name}"',
    "desktop-queued": '"{name}" is number {position} in the server\'s queue',
    "desktop-awaiting-address": 'Waiting for "{name}" to get a network address',
    "desktop-awaiting-booking": 'Waiting for the server to notice the booking of "{name}"',
    "desktop-stopping": 'Shutting down "{name}"',
    "desktop-restarting": 'Restarting "{name}"',
    "desktop-creating": 'Creating "{name}"',
    "desktop-ready": '"{name}" is ready',
    "desktop-saving": 'Saving "{name}"',
    "desktop-resetting": 'Resetting "{name}"',
    "desktop-checking": 'Checking "{name}" again',
    "desktop-awaited": 'Waiting for "{name}" ({state})',
    "desktop-booked": 'Booked "{name}" for {minutes} minutes.',
    "desktop-temporary-made":
      '"{name}" is temporary: it has its template\'s name and hardware, and is deleted soon after it stops.',
    "desktop-temporary-goes": '"{name}" is temporary, so the server will soon delete it.',
    "force-stop-question": "Cut the power of {names} on {server}?",
    "force-stop-loses-work": "It is like pulling the plug: unsaved work is lost, and files may be damaged.",
    "delete-question": "Move {names} to the trash on {server}?",
    "delete-for-good-question": "Delete {names} permanently from {server}? This cannot be undone.",
    "delete-mixed-question": "Delete {names} from {server}?",
    "delete-no-trash": "This server has no trash: every deletion is permanent.",
    "delete-cuts-power": "Deleting cuts the power of {names}, and unsaved work is lost.",
    "delete-temporary-skips-trash": "A temporary desktop skips the trash and is gone for good: {names}.",
    "delete-class-skips-trash": "A class desktop skips the trash and is gone for good: {names}.",
    "reset-question": 'Reset "{name}" on {server} to its template?',
    "reset-loses-files": "Every file and program added since it was created is lost for good.",
    "reset-stops-first": "It is shut down first.",
    "booking-cancel-question": 'Cancel the booking of "{name}" on {server}?',
  },
} as const satisfies Catalog;
