export const errors = {
  "bastion-domains-protected": {
    cause:
      "This change to the desktop's bastion settings would delete its domains ({domains}), since your account may not set any.",
    next: "Ask the desktop's owner to make the change, such as turning SSH on, or ask the administrator to allow you bastion domains.",
  },
  maintenance: { cause: "{host} is closed for maintenance.", next: "Try again later." },
  "server-sent-page": {
    cause: "{host} answered with a web page instead of data.",
    next: "If this network has a sign-in page, open a browser and go through it. Otherwise check the server's address.",
  },
  "server-down": {
    cause: "{host} is not working right now (HTTP {status}).",
    next: "Try again in a few minutes. If it lasts, tell the server's administrator.",
  },
  "server-failed": {
    cause: "The server had an internal error: {detail}",
    next: "Try again. If it keeps happening, tell the server's administrator.",
  },
  "server-busy": { cause: "{host} is getting too many requests.", next: "Wait a minute, then try again." },
  "server-reply-unreadable": {
    cause: "The server's reply to {route} is not what Isard expects.",
    next: "Try again. If it keeps happening, update Isard or report a bug with the server's version.",
  },
  "server-too-old": {
    cause: "This server's version of IsardVDI cannot do that.",
    next: "Ask the administrator about an upgrade.",
  },
  "server-refused": {
    cause: "The server refused: {detail}",
    next: "Check what you asked for. If it looks right, ask the server's administrator.",
  },
  "request-invalid": { cause: "The server did not accept a value: {detail}", next: "Correct it and try again." },
  "not-allowed": {
    cause: "Your account is not allowed to do that.",
    next: "Ask its owner, your teacher or the server's administrator.",
  },
  "not-found": {
    cause: "The server cannot find it: {detail}",
    next: "It may have been deleted. List again to see what is there now.",
  },
  "name-exists": { cause: "That name is already in use.", next: "Choose another name." },
  "quota-exceeded": {
    cause: "That would go over your quota: {detail}",
    next: "Delete something that you no longer need, or ask for a larger quota. `isard quota` shows what you use.",
    nextInApp: "Delete something that you no longer need, or ask for a larger quota.",
  },
  "quota-running": {
    cause: "Starting it would go over your quota for running desktops: {detail}",
    next: "Stop another desktop first. `isard quota` shows what you use.",
    nextInApp: "Stop another desktop first.",
  },
  "quota-disk": {
    cause: "Your disks take up all the space that your quota allows.",
    next: "Delete a desktop and empty the trash, or ask for a larger quota.",
  },
  "quota-shared": {
    cause: "Your group or school has reached a limit that you all share: {detail}",
    next: "Try again later, or ask the server's administrator to raise it.",
  },
  "booking-needed": {
    cause: "This desktop has a GPU, and starts only during a booking.",
    next: "Book it and start it with `isard start NAME --book`.",
    nextInApp: "Book it, then start it.",
  },
  "booking-by-teacher": {
    cause: "This desktop starts only while its class has a booking.",
    next: "Ask the teacher to book the class.",
  },
  "booking-unavailable": { cause: "No GPU is free for that time.", next: "Try a shorter booking, or try again later." },
  "booking-limit": { cause: "You have as many bookings as you may.", next: "Cancel one, then book again." },
  "booking-in-use": { cause: "The booking is in use.", next: "Stop its desktop first." },
  "wrong-state": {
    cause: "The server cannot do that in the current state: {detail}",
    next: "Wait for the work under way to end, then try again. A desktop must be off to be edited or made into a template.",
  },
  "storage-not-ready": { cause: "The server is still working on the disk.", next: "Wait a moment, then try again." },
  "storage-busy": {
    cause: "The server's storage cannot take more work right now.",
    next: "Try again in a few minutes. If a failed desktop or download was left under that name, delete it first.",
  },
  "no-capacity": {
    cause: "The server has no machine free to run desktops right now.",
    next: "Try again in a few minutes. If it lasts, tell the server's administrator.",
  },
  "template-unusable": {
    cause: "That template is not ready, or is damaged.",
    next: "Try again in a moment, or choose another template.",
  },
  "viewer-not-ready": {
    cause: "The desktop has no screen to show yet.",
    next: "Wait until it is running, then try again.",
  },
  "bastion-not-allowed": {
    cause: "SSH access (the bastion) is off on this server, or not allowed for your account.",
    next: 'Ask the administrator to turn it on. Without it, ssh, exec, cp and forward reach your own desktops while your VPN is on: see "isard vpn config".',
    nextInApp:
      "Ask the administrator to turn it on. Without it, terminals, files and ports reach your own desktops while your VPN is on: see Settings.",
  },
  "media-url-refused": {
    cause: "The server cannot download from that address: {detail}",
    next: "Give an https address with a public host name and no port, and check that it opens in a browser.",
  },
  "extension-refused": {
    cause: "The server does not allow more time for this desktop.",
    next: "Save your work. You can start the desktop again after it stops.",
  },
} as const;

export const labels = {
  serverEvents: {
    offline: "Offline",
    offlineHint: "This is the last known list. It catches up by itself when {server} answers.",
    retry: "Try now",
    shutdown: "“{name}” shuts down at {time}",
    saveWork: "Save your work before then.",
    notice: "Notice from {server}",
    dismiss: "Dismiss",
  },
} as const;
