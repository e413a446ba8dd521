export const errors = {
  "lab-machine-count": {
    cause: "A lab needs from 1 to {max} machines.",
    next: "Add or remove machines.",
  },
  "lab-machine-name-invalid": {
    cause: '"{machine}" cannot name a machine, which takes only letters, digits, - and _.',
    next: "Choose another name.",
  },
  "lab-machine-twice": {
    cause: 'Two machines are named "{machine}".',
    next: "Choose another name.",
  },
  "lab-network-twice": {
    cause: 'The network "{network}" is listed twice, and the server would give both cards one MAC address.',
    next: "Use another network for the second card.",
  },
  "lab-not-a-teacher": {
    cause: "{names} has no teacher's account, and so cannot be a co-teacher.",
    next: "Take them out of the co-teachers.",
  },
  "lab-template-fixed": {
    cause:
      '"{machine}" was made from "{template}", and the server cannot change a template. Only a machine of another name can replace it, which deletes its disks.',
    next: "Keep the template, or replace the machine.",
  },
  "lab-machine-hidden": {
    cause:
      '"{machine}" cannot be changed while the class is hidden, since the server tells a machine\'s id only through a visible desktop of your own.',
    next: "Show the class to its students, make the change, and hide it again.",
  },
  "lab-machine-no-own-desktop": {
    cause:
      '"{machine}" cannot be changed by you, since the server tells a machine\'s id only through a visible desktop of your own, and you have none of it.',
    next: "Ask the class's owner, or add yourself to its roster first.",
  },
  "lab-machines-owner-only": {
    cause: "Only the class's owner can add or remove a machine on this server.",
    next: "Ask its owner.",
  },
  "lab-names-too-long": {
    cause:
      'The names of the class and of "{machine}" are together {excess, plural, one {# character} other {# characters}} too long for the server.',
    next: "Shorten one of them.",
  },
  "lab-desktop-name-taken": {
    cause: 'Somebody on the roster already has a desktop named "{desktopName}".',
    next: "Choose another name for the machine or the class.",
  },
  "lab-desktop-name-fixed": {
    cause: "These desktops are named after their machine and their class.",
    next: "Rename the machine or the class.",
    kind: "usage",
  },
  "lab-choose-machine": {
    cause: "Only one machine can take that name. The class has: {machines}.",
    next: "Choose one with --machine.",
    kind: "usage",
    nextInApp: "Choose one.",
  },
  "lab-quota-deployments": {
    cause:
      "This needs {needed, plural, one {# more deployment} other {# more deployments}}, and you have {used} of the {limit} that your quota allows.",
    next: "Delete a class, or ask your administrator for a higher quota.",
  },
  "lab-quota-machines": {
    cause: "Your quota allows {limit, plural, one {# machine} other {# machines}} in a class.",
    next: "Ask your administrator for a higher quota.",
  },
  "lab-quota-members": {
    cause: "Your quota allows {limit, plural, one {# member} other {# members}} in a class, yourself included.",
    next: "Ask your administrator for a higher quota.",
  },
  "lab-still-changing": {
    cause: 'The server is still changing the desktops of "{name}" after {seconds} s.',
    next: "Repeat the change later, to finish it.",
    kind: "timeout",
  },
} as const;

export const messages = {
  "lab-apply-question": 'Make these changes to "{name}" on {server}?',
  "lab-changing": 'Changing "{name}"',
  "lab-create": 'Create the class "{name}" for {names}.',
  "lab-create-hidden": 'Create the hidden class "{name}" for {names}.',
  "lab-shut-down":
    "Shut down {count, plural, one {# running desktop} other {# running desktops}}. Unsaved work is lost.",
  "lab-rename-class": 'Rename the class to "{name}".',
  "lab-description": 'Change the description to "{description}".',
  "lab-add-machine": 'Add the machine "{machine}" from "{template}": {vcpus} vCPU, {memory} GiB, networks {networks}.',
  "lab-rename-machine": 'Rename "{machine}" to "{name}".',
  "lab-edit-vcpus": 'Change the vCPUs of "{machine}" from {from} to {to}.',
  "lab-edit-memory": 'Change the memory of "{machine}" from {from} to {to} GiB.',
  "lab-edit-networks": 'Change the networks of "{machine}" from {from} to {to}.',
  "lab-remove-machine":
    'Delete the machine "{machine}": {count, plural, one {# desktop} other {# desktops}}, with all the work on them.',
  "lab-add-students": "Add {names} to the roster.",
  "lab-remove-students":
    "Remove {names} from the roster. That deletes {count, plural, one {# desktop} other {# desktops}} for good, with the work of {students}.",
  "lab-remove-members": "Remove {names} from the roster.",
  "lab-add-missing": "Make the desktops that some members lack.",
  "lab-co-teachers": "Set the co-teachers to {names}.",
  "lab-no-co-teachers": "Remove all the co-teachers.",
  "lab-allow-reset": "Let students reset their desktops.",
  "lab-forbid-reset": "Stop letting students reset their desktops.",
  "lab-hide": "Hide the class from its students.",
  "lab-unhide": "Show the class to its students.",
} as const;

export const labels = {
  labs: {
    edit: "Edit the class",
    editHint: "The disks are kept. Running desktops may have to be shut down, and you are asked first.",
    save: "Save",
    machineNumber: "Machine {number}",
    machineName: "Machine name",
    addMachine: "Add a machine",
    removeMachine: "Remove machine {number}",
    networksHint: "Cards are attached in the order in which you tick them.",
    card: "{name} (card {number})",
    studentsMayReset: "Students may reset their desktops",
    coTeacherNames: "Co-teachers: {names}",
    openFile: "Open a lab file",
    saveFile: "Save as a lab file",
    savedFile: "Saved {file}",
    macAddresses: "MAC addresses",
  },
} as const;
