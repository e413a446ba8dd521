export const errors = {
  "disk-too-large": {
    cause: "You are allowed a disk of up to {limit} GiB, not {asked}.",
    next: "Ask for {limit} or less, or for a larger quota.",
  },
  "disk-cannot-shrink": {
    cause: 'The disk of "{name}" has {size} GiB, and a disk cannot shrink.',
    next: "Give the size that it should have, not the amount to add.",
  },
  "disk-teachers-only": {
    cause: "The server does not let a student grow a disk.",
    next: "Ask your school's manager, or create a desktop from an ISO with a larger disk.",
  },
  "disk-of-student": {
    cause: 'The disk of "{name}" cannot be grown from your account: the server tells its size only to its owner.',
    next: "Ask your school's manager, or give the class a template with a larger disk.",
  },
  "disk-several": {
    cause: '"{name}" has several disks, and Isard grows only a desktop with one.',
    next: "Ask the server's administrator.",
  },
  "disk-desktop-failed": {
    cause: '"{name}" is Failed, and the server grows only the disk of a stopped desktop.',
    next: "Have it checked again with `isard retry` first.",
    nextInApp: 'Choose "Check it again" first.',
  },
  "disk-not-grown": {
    cause: 'The server did not grow the disk of "{name}", which has {size} GiB.',
    next: "Try again. If it keeps happening, tell the server's administrator.",
  },
  "disk-timeout": {
    kind: "timeout",
    cause: 'Timed out after {seconds} s: the server is still working on the disk of "{name}".',
    next: "It carries on. It is safe to ask for the same size again.",
  },
  "media-not-attachable": {
    cause: '"{name}" is not downloaded, or is no longer shared with you.',
    next: "Choose other media.",
  },
  "media-not-downloaded": {
    cause: '"{name}" is {state}, and only downloaded media can be attached.',
    next: "Check its status with `isard media list`.",
    nextInApp: "Check its status under Media.",
  },
  "media-not-iso": {
    cause: '"{name}" is not an ISO image.',
    next: "Choose an ISO, or attach a floppy image with `isard edit --floppy`.",
    nextInApp: "Choose an ISO.",
  },
  "media-not-floppy": {
    cause: '"{name}" is not a floppy image.',
    next: "Attach an ISO with --iso.",
    nextInApp: "Choose a floppy image.",
  },
  "media-not-owned": {
    cause: '"{name}" belongs to somebody else, and only its owner can share it.',
    next: "Ask its owner.",
  },
  "viewer-needed": {
    kind: "usage",
    cause: "A desktop needs at least one viewer.",
    next: "Choose one.",
  },
  "viewer-needs-network": {
    cause: "RDP needs the network wireguard, which this desktop would not have.",
    next: "Add it with --network, or leave RDP out.",
    nextInApp: "Add the VPN network, or leave RDP out.",
  },
  "viewer-needs-video": {
    cause: "Without a video card, only RDP can show a desktop.",
    next: "Add --viewer rdp and no other viewer, or choose another --video.",
    nextInApp: "Keep only the RDP viewers, or choose another video card.",
  },
} as const;

export const messages = {
  "disk-growing": 'Growing the disk of "{name}"',
  "disk-grown":
    'The disk of "{name}" now has {size} GiB. To use the new space, extend the partition inside the desktop: on Linux with growpart and then resize2fs or xfs_growfs, and on Windows with Extend Volume in Disk Management.',
  "edit-boots-from-disk": '"{name}" has no ISO left, so it now boots from its disk.',
  "edit-boots-without-iso": '"{name}" boots from an ISO and has none attached, so no system will start.',
  "edit-rdp-without-account": '"{name}" has no guest account saved, and RDP does not work without one.',
  "gpu-change-question": 'Change the GPU of "{name}"?',
  "gpu-change-cancels-bookings": "The server cancels its {count, plural, one {booking} other {# bookings}}.",
  "hardware-remove-question": "Also remove {names}?",
  "hardware-remove-is-final": "Your account may not use that hardware, so you could not add it again.",
  "hardware-kept": "Kept, since your account could not add it again: {names}.",
  "media-unshare-question": 'Change who may use "{name}"?',
  "media-unshare-detaches":
    "Other people have it attached to {count, plural, one {# desktop} other {# desktops}}. The server detaches it wherever the owner may not use it.",
} as const;

export const labels = {
  hardware: {
    source: "Create it from",
    fromTemplate: "From a template",
    fromIso: "From an ISO",
    iso: "ISO",
    isos: "Attached ISOs",
    floppies: "Floppy images",
    isoExplained:
      "It gets an empty disk and boots the ISO. After you install the system, stop it and untick the ISO in Edit.",
    noIsos: "No ISOs",
    noIsosHint: "A teacher adds ISOs under Media, and shares them.",
    mayNotBoot: "You may not boot from an ISO",
    mayNotBootHint: "Ask the server's administrator to allow you the boot device CD/DVD.",
    disk: "Disk",
    diskField: "Disk (GiB)",
    extendPartition:
      "A disk cannot shrink again. To use the new space, extend the partition inside the desktop: on Linux with growpart and then resize2fs or xfs_growfs, and on Windows in Disk Management.",
    more: "More hardware and viewers",
    noGpu: "No GPU",
    gpuHint: "It needs a booking to start.",
    viewers: "Viewers",
    "file-spice": "SPICE",
    "browser-vnc": "Built-in console (VNC)",
    "file-rdpgw": "RDP",
    "browser-rdp": "Built-in RDP console",
    "file-rdpvpn": "RDP, through the VPN",
    share: "Share {name}",
  },
} as const;
