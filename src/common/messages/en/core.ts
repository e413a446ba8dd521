export const errors = {
  "file-in-use": {
    cause: "{path} is open in another program, or is read-only.",
    next: "Close it in the program that has it open, such as Word or Excel, then try again.",
  },
  usage: { kind: "usage", cause: "{problem}", next: "{hint}" },
  cancelled: { kind: "cancelled", cause: "Cancelled.", next: "Start again when you are ready." },
  declined: { cause: "You answered no, so nothing was changed.", next: "Start again if you change your mind." },
  unexpected: {
    cause: "Something went wrong that Isard has no explanation for: {reason}",
    next: "Run the command again with --debug, and attach the output to a bug report.",
    nextInApp: "Try again. If it keeps happening, attach the log from the Help menu to a bug report.",
  },
  "cannot-ask": {
    kind: "usage",
    cause: "This needs an answer, and there is no terminal to ask on: {question}",
    next: "Run it in a terminal, or give the answer as an argument or flag (see --help).",
  },
  "file-missing": { cause: "There is no file at {path}.", next: "Check the path." },
  "file-is-folder": { cause: "{path} is a folder.", next: "Name a file instead." },
  "file-denied": {
    cause: "Isard is not allowed to use {path}.",
    next: "Check its permissions, or choose another place.",
  },
  "file-failed": { cause: "Cannot use {path} ({reason}).", next: "Check the path and the disk, then try again." },
  "file-too-large": { cause: "{path} is larger than {limit}.", next: "Check that it is the file you meant." },
  "disk-full": { cause: "The disk is full, so {path} was not written.", next: "Free some space and try again." },
  "storage-unwritable": {
    cause: "Isard cannot write to its settings folder, {folder} ({reason}).",
    next: "Fix the folder's permissions, or set ISARD_CONFIG_DIR to a folder that you can write to.",
  },
  "stored-file-newer": {
    cause: "{path} was written by a newer Isard, so it was left alone.",
    next: "Update Isard, or set ISARD_CONFIG_DIR to another folder.",
  },
  "stored-file-locked": {
    cause: "Another Isard process has held {path} for too long.",
    next: "Let it finish or close it, then try again.",
  },
  "program-failed-to-start": {
    cause: "{program} could not be started ({reason}).",
    next: "Check that it is installed properly.",
  },
} as const;

export const messages = {
  "stored-file-set-aside": "{path} was damaged. It is kept as {copy}, and Isard carries on without it.",
} as const;
