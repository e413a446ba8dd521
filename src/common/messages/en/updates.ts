export const errors = {
  "update-no-source": {
    cause: "This copy of Isard was built without an update server.",
    next: "Give your school's with --base-url or ISARD_BASE_URL.",
    nextInApp: "Ask whoever installed it for a newer one.",
  },
  "update-source-invalid": {
    kind: "usage",
    cause: "The update server's address is not a plain https address.",
    next: "Write it like https://isard.example.org. Plain http is taken only by a build that checks signatures.",
  },
  "update-version-invalid": {
    kind: "usage",
    cause: '"{version}" is not a version.',
    next: "Write all three numbers, like 1.4.0.",
  },
  "update-not-published": {
    cause: "{host} has no version {version}.",
    next: "Run `isard update --check` to see its latest one.",
  },
  "update-server-failed": {
    cause: "The update server {host} answered HTTP {status}.",
    next: "Check its address, or try again later.",
  },
  "update-other-product": {
    cause: "What {host} offers is not a release of Isard Desktop, so nothing was installed.",
    next: "Check the update server's address. On public Wi-Fi, open a browser and join the network first.",
  },
  "update-manifest-unreadable": {
    cause: "This version of Isard cannot read how {host} describes its release.",
    next: "Install the new version by hand, or tell whoever runs that server.",
  },
  "update-signature": {
    cause: "The release on {host} is not signed with the key that this copy of Isard trusts.",
    next: "Nothing was installed. Tell whoever runs that server.",
  },
  "update-file-missing": {
    cause: "Version {version} has no build for this computer ({file}).",
    next: "Ask whoever runs the update server to add it.",
  },
  "update-checksum": {
    cause: "The download of {file} does not match its checksum, so nothing was changed.",
    next: "Try again. If it keeps happening, tell whoever runs the update server.",
  },
  "update-does-not-run": {
    cause: "Version {version} does not run on this computer, so nothing was changed.",
    next: "It may need a newer operating system. Tell whoever runs the update server.",
  },
  "update-folder-denied": {
    cause: "Isard is not allowed to write to {folder}, so nothing was changed.",
    next: "Update as the user who installed it, or install a copy of your own.",
  },
  "update-app-version": {
    cause: "This command came with the app, which updates itself only to the latest version.",
    next: "For version {version}, run its installer from {url}",
  },
  "update-app-closed": {
    cause: "This command came with the app, and is updated with it, but the app cannot be opened from here.",
    next: "Open Isard Desktop on this computer's screen, or run the installer from {url}",
  },
  "update-app-failed": { cause: "The update failed ({reason}).", next: "Try again later. This version still works." },
  "update-work-open": {
    cause: "A terminal or a task is still open, and a restart would end it.",
    next: "Close it or let it finish, then restart.",
  },
  "command-tool-app-not-placed": {
    cause: "Isard Desktop is running from a temporary place.",
    next: "Move it to the Applications folder, open it from there, and try again.",
  },
} as const;

export const messages = {
  "update-downloading": "Downloading isard {version}",
  "update-go-back": "Go back from isard {current} to {version}?",
  "update-offer": "isard {version} is available. Update now?",
  "install-cli-replace-question": "Replace {path}?",
  "install-cli-keeps-copy": "Another program of that name is there. It will be kept as {copy}.",
} as const;

export const labels = {
  updates: {
    updates: "Updates",
    version: "This is version {version}.",
    check: "Check for updates",
    upToDate: "Isard Desktop is up to date.",
    unavailable: "This copy does not update itself. Ask whoever installed it for a newer one.",
    byCommand: "To update it, run “isard update” in a terminal.",
    downloading: "Downloading version {version}…",
    ready: "Version {version} is ready to install.",
    restart: "Restart and update",
    later: "Later",
    commandTool: "Command line",
    commandToolPurpose: "The “isard” command does from a terminal what this window does, with the same session.",
    install: "Install command line tool",
    installed: "Installed as {path}",
    notOnPath: "If a new terminal does not find it, add its folder to your PATH.",
  },
} as const;
