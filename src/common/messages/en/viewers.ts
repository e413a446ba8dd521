export const errors = {
  "viewer-proxy-local": {
    cause: "The server announces {proxy} as the proxy for viewers, an address that works only on the server itself.",
    next: "Ask the server's administrator to set DOMAIN, or VIDEO_DOMAIN, in isardvdi.cfg to the server's public name.",
  },
  "viewer-not-offered": {
    cause: '"{name}" has no {viewer} viewer.',
    next: "Give --viewer one that it has ({offered}), or stop the desktop and add it: `isard edit` takes --viewer for each one that it should have.",
    nextInApp: "Use one that it has ({offered}), or add it by editing the desktop.",
  },
  "viewer-none": {
    cause: '"{name}" has no viewer that Isard can open.',
    next: "Stop it, and add one, as in `isard edit NAME --viewer vnc`. For a class's desktop, ask the teacher.",
    nextInApp: "Stop it, and add a viewer by editing it. For a class's desktop, ask the teacher.",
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
    next: "Install FreeRDP or Remmina, or use another viewer, such as --viewer browser-rdp.",
    nextInApp: "Install FreeRDP or Remmina, or use another viewer.",
  },
  "rdp-viewer-missing": {
    cause: '"{name}" does not have the viewer "Built-in RDP console".',
    next: "Stop it, and add the viewer browser-rdp: `isard edit` takes --viewer for each one that it should have. For a class's desktop, ask the teacher.",
    nextInApp: "Stop it, and add that viewer by editing it. For a class's desktop, ask the teacher.",
  },
  "rdp-network-missing": {
    cause: '"{name}" is not on the VPN network, which RDP needs.',
    next: "Stop it, and add the network wireguard and the viewer browser-rdp with `isard edit`. For a class's desktop, ask the teacher.",
    nextInApp:
      'Stop it, and add that network and the viewer "Built-in RDP console" by editing it. For a class\'s desktop, ask the teacher.',
  },
  "rdp-no-address": {
    cause: '"{name}" has no network address yet, which RDP needs.',
    next: "Wait for it to boot. If it gets none, open it with another viewer and turn DHCP on for its VPN network card.",
  },
  "rdp-credentials-not-ascii": {
    cause:
      "The server's RDP tunnel cannot pass this desktop's user name or password, since it has a character such as ñ or é.",
    next: "Use only unaccented letters, digits and punctuation, both in the guest and in the desktop's settings. Or use another viewer.",
  },
  "rdp-no-answer": {
    cause: "The desktop does not answer to Remote Desktop.",
    next: "It may still be booting. Otherwise, open it with another viewer, turn Remote Desktop on (xrdp on Linux), and allow it in the firewall.",
  },
  "rdp-login-refused": {
    cause: "The desktop refused the sign-in: {reason}",
    next: "Edit the desktop, so that its user name and password are those of an account in it that may use Remote Desktop.",
  },
  "rdp-taken-over": {
    cause: "Another connection has taken over this session.",
    next: "Reconnect to take it back.",
  },
  "rdp-tunnel-closed": {
    cause: "The server closed the RDP tunnel before it showed anything.",
    next: "Try again. If it keeps happening, ask the server's administrator to check its guacd service.",
  },
  "rdp-failed": {
    cause: "The Remote Desktop session failed: {reason}",
    next: "Reconnect, or use another viewer.",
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
  "rdp-console-instead-question": "Open the built-in RDP console instead?",
  "rdp-console-instead-missing": "This computer has no Remote Desktop client.",
  "rdp-console-instead-failed": "The Remote Desktop client did not work on this computer.",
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
    "browser-rdp": "View in the built-in RDP console",
    rdpTitle: "{name} (RDP)",
    awaitingAddress:
      "Waiting for the desktop to get a network address, which RDP needs. If it gets none, open it with another viewer and check its network.",
    awaitingRdp: "Waiting for Remote Desktop to start in the desktop…",
    rdpScreen: "The desktop's screen",
    keyboardLayout: "Keyboard layout in the desktop",
    "es-es-qwerty": "Spanish and Catalan keyboard",
    "es-latam-qwerty": "Latin American keyboard",
    "en-us-qwerty": "US keyboard",
    "en-gb-qwerty": "UK keyboard",
    failsafe: "Other keyboard",
    clipboardBlocked: "To paste in the desktop, let this page use the clipboard in the browser's site settings.",
    clipboardTooLong: "The copied text is over 100 kB, so it was not sent to the desktop.",
  },
} as const;
