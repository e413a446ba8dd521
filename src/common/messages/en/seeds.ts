import type { Catalog } from "../catalog";

export const seeds = {
  errors: {
    "seed-no-header": {
      cause:
        "{file}, line {line}: cloud-init would ignore this file, since it does not begin with a header that it knows.",
      next: "Make #cloud-config its first line, or #!/bin/sh for a script.",
    },
    "seed-yaml-broken": {
      cause: "{file}, line {line}: cloud-init would ignore this file, since its YAML is broken ({reason}).",
      next: "Correct that line. If you are sure that cloud-init takes it, add --no-check.",
      nextInApp: "Correct that line.",
    },
    "seed-yaml-not-mapping": {
      cause: "{file}, line {line}: cloud-init would ignore this file, since it is not made of keys and values.",
      next: "Write each setting as key: value, with a space after the colon.",
    },
    "seed-yaml-not-list": {
      cause: "{file}, line {line}: cloud-init would ignore this file, since its header calls for a list.",
      next: "Make it a list, or change the header to #cloud-config.",
    },
    "seed-not-text": { cause: "{file} is not a text file.", next: "Save it as plain text, and try again." },
    "seed-not-kickstart": {
      cause: "{file} is not a kickstart: it is empty, or meant for cloud-init.",
      next: "Check the file. For cloud-init's user-data, use `isard seed cidata`.",
      nextInApp: "Check the file, and the kind of seed that you chose.",
    },
    "seed-output-unsafe": {
      kind: "usage",
      cause: "{path} is one of the inputs, or not an ordinary file, so it was not replaced.",
      next: "Write the image to another file, such as seed.iso.",
    },
    "seed-kind-invalid": {
      kind: "usage",
      cause: "That is not a kind of seed.",
      next: "Use oemdrv for Fedora, or cidata for Ubuntu.",
    },
    "seed-hostname-invalid": {
      kind: "usage",
      cause: "That is not a valid host name.",
      next: "Use up to 63 unaccented letters, digits and inner hyphens, such as aula-1.",
    },
    "seed-username-invalid": {
      kind: "usage",
      cause: "That is not a valid Linux user name.",
      next: "Use up to 32 small unaccented letters, digits, - and _, and begin with a letter.",
    },
    "seed-username-reserved": {
      kind: "usage",
      cause: 'Linux keeps the name "{username}" for itself.',
      next: "Choose another user name.",
    },
    "seed-field-invalid": { kind: "usage", cause: "That is not a valid {field}.", next: "Write it like {example}." },
    "seed-password-invalid": {
      kind: "usage",
      cause: "The password is too short, too long, or has a line break in it.",
      next: "Use one line of at least 8 characters and at most 256 bytes.",
    },
    "seed-password-needed": {
      kind: "usage",
      cause: 'A password for the guest\'s user "{username}" is needed, and there is no terminal to ask on.',
      next: "Pipe it in with --password-stdin.",
      nextInApp: "Type the password, and try again.",
    },
    "seed-key-private": {
      kind: "usage",
      cause: "That is a private key, which must stay on your computer.",
      next: "Give the public one: its file name ends in .pub.",
    },
    "seed-key-invalid": {
      kind: "usage",
      cause: "The SSH key is not a whole OpenSSH public key.",
      next: "Give up to ten lines, each like ssh-ed25519 AAAA… as in a .pub file.",
    },
    "seed-server-invalid": {
      kind: "usage",
      cause: "The seed server needs a plain https address, since it is sent a password.",
      next: "Write it like https://seeds.example.org.",
    },
    "seed-token-refused": {
      cause: "The token for {host} is missing or wrong.",
      next: "Ask whoever runs that server for it, and set ISARD_SEED_TOKEN or give --token.",
      nextInApp: "Ask whoever runs that server for it.",
    },
    "seed-refused": {
      cause: "{host} refused the seed: {detail}",
      next: "Correct that and try again, or ask whoever runs that server.",
    },
    "seed-server-unexpected": {
      cause: "{host} did not answer as a seed server does (HTTP {status}).",
      next: "Check its address, or try again later.",
    },
    "serve-cannot-listen": {
      cause: "Cannot listen on {host}, port {port} ({reason}).",
      next: "Choose another with --host or --port.",
    },
    "build-source-needed": {
      kind: "usage",
      cause: "No system to install was named.",
      next: "Give --iso-url, or --source with one of: {sources}.",
      nextInApp: "Choose a system, or give the address of an ISO.",
    },
    "build-needs-person": {
      kind: "usage",
      cause: "There is no terminal on which to say when the installation is complete.",
      next: "Add --unattended, which waits for the guest to power off.",
      nextInApp: "Try again with the window open.",
    },
    "build-listing-unreachable": {
      cause: "The newest release of {source} could not be looked up. {reason}",
      next: "Check your connection, or give the installer's address with --iso-url.",
      nextInApp: "Check your connection, or choose another ISO by its address.",
    },
    "build-no-release": {
      cause: "{host} lists no stable release of {source} that Isard can read.",
      next: "Try again later, or give the installer's address with --iso-url.",
      nextInApp: "Try again later, or choose another ISO by its address.",
    },
    "build-name-taken": {
      cause: 'You already have a desktop named "{name}", and it is not an unfinished build.',
      next: "Choose another name with --name. To make a template of that desktop, use `isard template promote`.",
      nextInApp: "Choose another name, or make a template of that desktop.",
    },
    "build-differs": {
      cause: '"{name}" is already being built with another installer, seed or hardware.',
      next: "Give only --name to continue that build. To begin again, delete its desktop or choose another name.",
      nextInApp: "Continue that build. To begin again, delete its desktop or choose another name.",
    },
    "build-already-running": {
      cause: '"{name}" is being built right now.',
      next: "Wait for that task to end, or cancel it.",
    },
    "build-disc-boot-not-allowed": {
      cause: "You are not allowed to boot a desktop from a CD/DVD, as an installer must.",
      next: "Ask the server's administrator to allow you the boot device CD/DVD.",
    },
    "build-disk-too-large": {
      cause: "A disk of {asked} GB is more than you may have.",
      next: "Ask for {limit} GB or less.",
    },
    "build-guest-user-needed": {
      kind: "usage",
      cause: "A guest password was given without its user.",
      next: "Name the user with --guest-user.",
      nextInApp: "Fill in the user name too.",
    },
    "build-guest-password-invalid": {
      kind: "usage",
      cause: "The guest's password is empty, or has a line break in it.",
      next: "Give the password that the seed was made with, on one line.",
    },
    "build-no-os-profile": {
      cause: "The server has no machine profile to install a system on.",
      next: "Ask its administrator to add one.",
    },
    "build-install-timeout": {
      kind: "timeout",
      cause: '"{name}" has not powered off after {seconds} s. It is still running.',
      next: "See what its installer is doing with `isard view`, then run this command again to go on waiting.",
      nextInApp: "Open its screen to see what the installer is doing, then continue the build.",
    },
  },
  phrases: {
    "seed-user-data-empty": "{file} is empty, so this seed will set nothing but its meta-data.",
    "seed-password-goes-to": "The password goes to {host}, which builds the seed.",
    "seed-ask-password": 'Password for "{username}" in the guest',
    "seed-ask-password-again": "The same password again",
    "seed-passwords-differ": "The two passwords differ.",
    "build-ask-source": "Which system do you want to install?",
    "build-source-fedora-server": "Fedora Server, by network",
    "build-source-fedora-workstation": "Fedora Workstation, from its Live image",
    "build-source-ubuntu-server": "Ubuntu Server LTS",
    "build-finding-release": "Looking for the newest stable release",
    "build-beginning": 'Building "{name}" with {vcpus} vCPUs, {memoryGiB} GiB of memory and a {diskGB} GB disk.',
    "build-resuming": 'Continuing the unfinished build of "{name}".',
    "build-ask-guest-user": "Which user does the seed make? SSH signs in as that one (empty to skip)",
    "build-default-credentials":
      "No guest user was named, so SSH will try the server's usual account, isard. Make that account, or change the desktop's guest credentials later.",
    "build-attend-no-seed": "With no seed, somebody must answer the installer on the desktop's screen.",
    "build-attend-live": "Fedora's Live image ignores a kickstart: somebody must install it on the desktop's screen.",
    "build-attend-ubuntu": 'Ubuntu follows a seed only after somebody types "yes" on the desktop\'s screen.',
    "build-media-reused": 'Using "{name}", which the server already has.',
    "build-os-profile": "Using the machine profile {id}. The server has: {ids}.",
    "build-ask-screen": "Open the installer's screen now?",
    "build-press-enter": "Once the installation has finished, press Enter",
    "build-installing": 'Installing "{name}"; it powers off when it is done',
    "build-awaiting-person": 'Waiting until "{name}" is installed on its screen and powered off',
    "build-deleting-media": 'Deleting "{name}", which is no longer needed',
    "build-media-in-use": '"{name}" is kept, since it is attached to {names}.',
    "build-media-left": "The installer's media is left on the server. {reason}",
    "build-task": 'Building "{name}"',
    "build-task-done": '"{name}" is ready.',
  },
} as const satisfies Catalog;
