export const errors = {
  "sync-not-a-folder": {
    kind: "usage",
    cause: "{path} is not a folder.",
    next: 'Name the folder that holds it, or send the file with "isard cp".',
    nextInApp: "Choose the folder that holds it.",
  },
  "sync-delete-home": {
    kind: "usage",
    cause: "Deleting in {path} would remove the guest user's own files and settings.",
    next: "Sync to a folder inside the home folder, as in NAME:project, or leave out --delete.",
    nextInApp: "Choose a folder inside the home folder, or turn deleting off.",
  },
  "sync-source-home": {
    kind: "usage",
    cause: "Syncing {path} would send your whole home folder, with your keys and saved passwords.",
    next: "Name your project's folder, as in: isard sync project NAME:project",
    nextInApp: "Choose your project's folder.",
  },
  "sync-source-gone": {
    cause: "{path} no longer exists, so the sync has stopped.",
    next: "The guest keeps its files. Sync again once the folder is back.",
  },
  "sync-source-empty": {
    cause: "{path} is empty, so everything in {destination} would be deleted. Nothing was changed.",
    next: "Check that it is the right folder, and that its disk is connected.",
  },
  "sync-already-running": {
    cause: "Another sync is writing to {path}.",
    next: "Stop it, in its terminal or in the app's tasks, or wait until it ends.",
  },
  "sync-too-many-files": {
    cause: "{path} has more than {limit, plural, one {# file} other {# files}} to sync.",
    next: "Sync a smaller folder, or list the large ones in a .gitignore file.",
  },
  "sync-cannot-watch": {
    cause: "This computer cannot watch all the folders in {path} ({reason}).",
    next: "List the large ones in a .gitignore file. On Linux, you can also raise fs.inotify.max_user_watches.",
  },
  "sync-incomplete": {
    cause: "Some files or folders were not synced ({count}), such as {path}.",
    next: "The rest was synced. Correct the cause given for each, then sync again.",
  },
} as const;

export const messages = {
  "sync-task": "Keeping {name} in sync",
  "sync-sending": "Syncing to {name}",
  "sync-watching": "Watching for changes ({count} synced)",
  "sync-waiting": "Waiting for {name}",
  "sync-lost": 'The connection to "{name}" was lost. The sync goes on when the desktop is running and answers.',
  "sync-reconnected": 'Connected to "{name}" again.',
  "sync-kept-changed": '{path} was changed in the guest. That version is kept as "{to}".',
  "sync-kept-differs": '{path} already existed, with other content. That version is kept as "{to}".',
  "sync-kept-extra": '{path} exists only in the guest, so it is kept as "{to}".',
  "sync-kept-in-the-way": '{path} is not the same kind of file or folder as the local one. It is kept as "{to}".',
  "sync-would-keep": '{path} would be kept, with "(old)" in its name.',
  "sync-more-warnings": "{count, plural, one {There is # more warning} other {There are # more warnings}} like these.",
} as const;

export const labels = {
  sync: {
    keepInSync: "Keep in sync",
    keepInSyncItem: "Keep in sync…",
    intro: "Each file that you save on this computer is sent to the desktop, until you stop the task or close Isard.",
    source: "Folder on this computer",
    sourceHint: "What its .gitignore files list is left out, and so is .git.",
    destination: "Folder in the desktop",
    destinationHint: 'A file that was changed there is kept, with "(old)" in its name.',
    delete: "Also delete files",
    deleteHint: "A file that the first folder lacks is removed from the second.",
    stop: "Stop keeping {name} in sync",
  },
} as const;
