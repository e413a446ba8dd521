export const errors = {
  "viewer-proxy-local": {
    cause: "The server announces {proxy} as the proxy for viewers, an address that works only on the server itself.",
    next: "Ask the server's administrator to set DOMAIN, or VIDEO_DOMAIN, in isardvdi.cfg to the server's public name.",
  },
  "viewer-not-offered": {
    cause: '"{name}" has no {viewer} viewer.',
    next: "Give --viewer one that it has ({offered}), or add it to the desktop on the server's web page.",
    nextInApp: "Use one that it has ({offered}), or add it by editing the desktop.",
  },
  "viewer-none": {
    cause: '"{name}" has no viewer that Isard can open.',
    next: "Add SPICE, VNC or RDP by editing the desktop, or open it from the server's web page.",
  },
  "spice-missing": {
    cause: "virt-viewer, the program that shows a desktop's screen, is not installed.",
    next: "Install it ({how}), or use the built-in console: add --viewer vnc.",
    nextInApp: "Install it ({how}), or use the built-in console.",
  },
  "spice-install-failed": {
    cause: "virt-viewer could not be installed ({reason}).",
    next: "Ask whoever manages this computer to install it, or use the built-in console: add --viewer vnc.",
    nextInApp: "Ask whoever manages this computer to install it, or use the built-in console.",
  },
  "spice-blocked": {
    cause: "virt-viewer cannot reach the desktop's screen through {proxy} ({reason}).",
    next: "That port is closed on the server (its setting VIEWER_SPICE), or this network blocks it. Tell their administrators, or use the built-in console: add --viewer vnc.",
    nextInApp:
      "That port is closed on the server (its setting VIEWER_SPICE), or this network blocks it. Tell their administrators, or use the built-in console.",
  },
  "rdp-missing": {
    cause: "No Remote Desktop client was found on this computer.",
    next: "Install FreeRDP or Remmina, or use another viewer.",
  },
  "viewer-failed": {
    cause: "{program} closed as soon as it started ({reason}).",
    next: "Run the command again with --debug to see why, or use the built-in console: add --viewer vnc.",
    nextInApp: "Try again, or use the built-in console.",
  },
  "console-refused": {
    cause: "{host} refused to show this screen (HTTP {status}).",
    next: "Check that the desktop is running and that you may see it, then connect again.",
  },
  "console-blocked": {
    cause: "The screen could not be opened at {host} ({reason}).",
    next: "This network may block WebSockets. Try another viewer, or another network.",
  },
} as const;

export const messages = {
  "viewer-opening": 'Opening "{name}"',
  "viewer-launching": "Connecting {program}",
  "spice-install-question": "virt-viewer shows a desktop's screen, and it is not installed. Install it now?",
  "spice-install-how": "Isard will run: {command}",
  "spice-install-download":
    "Isard will download its installer from {host}, check it, and run it. Windows asks for an administrator.",
  "spice-downloading": "Downloading virt-viewer",
  "spice-installing": "Installing virt-viewer",
  "console-instead-question": "Open the built-in console instead?",
  "console-instead-missing": "virt-viewer is not installed.",
  "console-instead-blocked":
    "virt-viewer cannot reach the desktop's screen: the server or this network blocks its port.",
  "console-instead-failed": "virt-viewer did not work on this computer.",
} as const;

export const labels = {
  console: {
    view: "View",
    spice: "View in virt-viewer (SPICE)",
    vnc: "View in the built-in console",
    rdp: "View by Remote Desktop (RDP)",
    connecting: "Connecting to the screen…",
    connected: "Connected",
    viewOnly: "View only",
    takeControl: "Take control",
    giveBack: "Only watch",
    leaveHint: "Shift+F12 takes the keyboard out of the screen",
    size: "Size",
    fit: "Fit",
    actual: "Actual size",
    ctrlAltDel: "Ctrl+Alt+Del",
    fullScreen: "Full screen",
    closed: "The screen has disconnected",
    closedHint: "The desktop may have restarted, or the network dropped.",
    reconnect: "Reconnect",
    off: "This desktop is not running",
    startIt: "Start it",
    title: "Console",
    leaveFullScreen: "Leave full screen",
  },
} as const;
