import type { Catalog } from "../catalog";

export const classes = {
  errors: {
    "class-needs-students": {
      cause: "A class needs at least one group or user.",
      next: "Name them with --group or --user.",
      nextInApp: "Choose at least one.",
      kind: "usage",
    },
    "class-desktop-name-taken": {
      cause: 'Somebody on the roster already has a desktop named "{desktopName}".',
      next: "Choose another name for the desktops with --desktop-name.",
      nextInApp: "Choose another name for the desktops.",
    },
    "class-empty": {
      cause: 'No student has a desktop in "{name}".',
      next: "Add students with `isard deployment roster`, or make their missing desktops with `isard deployment sync`.",
      nextInApp: "Add students to the roster.",
    },
    "class-several-desktops": { cause: '"{query}" stands for several desktops: {labels}.', next: "Name one of them." },
    "class-running": {
      cause: 'The roster of "{name}" can change only while all its desktops are stopped (not stopped: {count}).',
      next: "Stop them with `isard deployment stop CLASS --wait`, then try again.",
      nextInApp: "Stop the class, then try again.",
    },
    "class-owner-only": {
      cause: 'Only the owner of "{name}" may do that, and you are a co-teacher.',
      next: "Ask its owner.",
    },
    "class-not-a-teacher": {
      cause: "The server did not take {names} as a co-teacher. The rest of the change was saved.",
      next: "A co-teacher needs a teacher's account, and cannot be the class's owner.",
    },
    "class-still-being-made": {
      kind: "timeout",
      cause: 'The server was still making the desktops of "{name}" after {seconds} s.',
      next: "It carries on by itself. `isard deployment show CLASS` shows how far it is.",
      nextInApp: "It carries on by itself. The class's page shows how far it is.",
    },
    "class-start-failed": {
      cause: "The desktop failed to start.",
      next: "Start it again. If it keeps failing, `isard deployment reset` makes it anew, without the student's work.",
      nextInApp: "Start it again. If it keeps failing, a reset makes it anew, without the student's work.",
    },
    "class-start-failed-because": {
      cause: "The desktop failed to start: {reason}",
      next: "Start it again. If it keeps failing, tell the server's administrator.",
    },
    "class-desktop-off": {
      cause: "The desktop of {student} is not running ({state}).",
      next: "Start it with `isard deployment start CLASS --student NAME --wait`.",
      nextInApp: "Start it first.",
    },
  },
  phrases: {
    "class-making-desktops": 'Making the desktops of "{name}": {count} ready',
    "class-reset-question": 'Reset the desktop of {student} in "{name}" on {server}?',
    "class-delete-question": 'Delete the class "{name}" on {server}?',
    "class-delete-for-good": "Its desktops ({count}) are deleted for good, with the students' work.",
    "class-delete-to-trash": "It goes to the trash with its desktops ({count}).",
    "class-shuts-down-first": "Those that are running ({count}) are shut down first.",
    "class-renew-question": 'Renew the links of "{name}" on {server}? The old ones stop working.',
    "class-remove-question": 'Remove {names} from "{name}" on {server}?',
    "class-remove-deletes-desktops": "Whoever leaves the class loses their desktop for good, with the work on it.",
    "class-task-create": 'Making the class "{name}"',
    "class-ready": 'The class "{name}" is ready.',
    "class-task-start": 'Starting "{name}"',
    "class-start-done": 'The desktops of "{name}" are running.',
    "class-task-stop": 'Stopping "{name}"',
    "class-stop-done": 'The desktops of "{name}" have stopped.',
    "class-task-hand-out": 'Handing files out to "{name}"',
    "class-hand-out-done": 'The files were handed out to "{name}".',
    "class-task-collect": 'Collecting files from "{name}"',
    "class-collect-done": 'The files of "{name}" were collected.',
    "class-task-hide": 'Hiding "{name}"',
    "class-task-sync": 'Adding late joiners to "{name}"',
    "class-task-reset": "Resetting the desktop of {student}",
    "class-was-reset": "The desktop of {student} is as new.",
    "class-task-delete": 'Deleting the class "{name}"',
  },
} as const satisfies Catalog;
