export const errors = {
  "managers-only": {
    cause: "Your account's role is `{role}`, and this needs the role `manager`.",
    next: "Ask your school's manager, or the server's administrator.",
  },
  "user-bad-username": {
    kind: "usage",
    cause: '"{username}" is not a valid user name.',
    next: "Use up to {max} letters, digits and . _ @ % + - with no spaces or accents.",
  },
  "user-name-missing": {
    kind: "usage",
    cause: "The name is missing.",
    next: "Give the person's full name.",
  },
  "user-name-too-long": {
    kind: "usage",
    cause: '"{name}" is longer than {max} characters.',
    next: "Shorten it.",
  },
  "user-bad-email": {
    kind: "usage",
    cause: '"{email}" is not an e-mail address.',
    next: "Correct it, or leave it empty.",
  },
  "user-exists": {
    cause: 'The user name "{username}" belongs to {name}.',
    next: "Choose another user name.",
  },
  "user-is-administrator": {
    cause: '"{username}" is an administrator, whom a manager cannot change.',
    next: "Ask the server's administrator.",
  },
  "user-is-self": {
    cause: '"{username}" is your own account, which you cannot disable, delete or give another role.',
    next: "Ask another manager, or the server's administrator.",
  },
  "user-own-password": {
    cause: '"{username}" is your own account.',
    next: "Change your password with `isard account password`.",
    nextInApp: "Change your password in Settings.",
  },
  "user-not-local": {
    cause: '"{username}" signs in through {provider}, so the server has no password for them.',
    next: "Reset it at that identity provider.",
  },
  "user-password-empty": {
    kind: "usage",
    cause: "The password is empty.",
    next: "Give one, or let Isard generate it.",
  },
  "user-password-unknown": {
    cause: 'The connection broke before the server answered, so the password of "{username}" may have changed.',
    next: "Reset it again.",
  },
  "user-edit-needs-one": {
    kind: "usage",
    cause: "A name or an e-mail address is for one user, and {count} were chosen.",
    next: "Edit them one at a time.",
  },
  "user-group-not-secondary": {
    cause: 'That is the main group of "{username}", which cannot be removed.',
    next: "Move them to another group with `--group`.",
    nextInApp: "Change their main group instead.",
  },
  "user-not-deleted": {
    kind: "timeout",
    cause: 'The server accepted the deletion of "{username}", but still lists the account.',
    next: "Look again in a minute. If it is still there, ask the server's administrator to read the log.",
  },
  "import-no-name-column": {
    cause: "{path} has no header with a column of names.",
    next: "Put a row of titles first, such as: username, name, email, group.",
  },
  "import-no-group-column": {
    kind: "usage",
    cause: "{path} has no column of groups.",
    next: 'Add one titled "group", or name the group with `--group`.',
    nextInApp: 'Add one titled "group", or choose a group.',
  },
  "import-group-missing": {
    cause: "The group is missing.",
    next: "Fill it in, or give `--group`.",
    nextInApp: "Fill it in, or choose a group for the rows that have none.",
  },
  "import-extra-cells": {
    cause: "The row has more cells than the header.",
    next: "Put a name that has a comma in quotes, or give the last column a title.",
  },
  "import-not-a-name": {
    cause: '"{name}" is not the name of a person.',
    next: "Remove the row, or give it a user name.",
  },
  "import-other-category": {
    cause: 'The category is "{category}", and yours is "{own}".',
    next: "Correct it, or remove the column.",
  },
  "import-bad-role": {
    cause: '"{role}" is not a role that a manager can give.',
    next: "Write user, advanced or manager.",
  },
  "import-repeated": {
    cause: '"{name}" is already on line {line}.',
    next: "Remove one row, or give each its own user name.",
  },
  "import-maybe-exists": {
    cause: '{name} may already have the account "{username}".',
    next: "Give the row that user name, or a new one if this is somebody else.",
  },
  "import-needs-username": {
    cause: 'No user name can be made from "{name}".',
    next: "Give the row a user name.",
  },
  "import-not-listed": {
    cause: 'The server accepted "{username}", but does not list the account.',
    next: "Import the file again.",
  },
  "import-rows-left-out": {
    cause: "{count, plural, one {# row is left out: line} other {# rows are left out: lines}} {lines}.",
    next: "Mend the file and import it again. Nobody is created twice.",
  },
  "import-not-a-sheet": {
    cause: "{path} is not a password sheet.",
    next: "Choose a file that an import saved.",
  },
} as const;

export const messages = {
  "user-move-question": '{count, plural, one {Move {names}} other {Move # users ({names})}} to the group "{group}"?',
  "user-move-effects":
    "Changing the group signs them out, cuts the power of their desktops and empties their trash. It also clears their own quota, and removes hardware that the new group may not use.",
  "user-move-alternative": "To put somebody in another class with none of that, add a secondary group instead.",
  "user-self-question": "Edit your own account?",
  "user-self-edit": "The server will sign you out, since the change is to your own account.",
  "user-disable-question": "Disable {count} users ({names})?",
  "user-disable-effects":
    "They are signed out, and cannot sign in until they are enabled. Nothing is deleted, and running desktops stay on.",
  "user-password-expired": '"{username}" must choose another password at the next sign-in.',
  "user-is-disabled": '"{username}" is disabled, and cannot sign in until you enable the account.',
  "user-delete-question": "Delete {count, plural, one {the user {names}} other {# users ({names})}} from {server}?",
  "user-delete-takes":
    "This also deletes {desktops, plural, one {# desktop} other {# desktops}}, {templates, plural, one {# template} other {# templates}} and {classes, plural, one {# class} other {# classes}}.",
  "user-delete-takes-others":
    "{count, plural, one {# of those belongs to somebody else, and was} other {# of those belong to other people, and were}} made from their templates or classes.",
  "user-delete-media":
    "{count, plural, one {# media file passes} other {# media files pass}} to the server's administrator.",
  "user-delete-to-trash":
    "The server keeps deleted users in its trash for a time. Restore one on its administration pages.",
  "user-delete-for-good": "The server's trash is off, so this cannot be undone.",
  "user-delete-alternative": "Disabling an account instead destroys nothing.",
  "user-deleting": "Deleting users",
  "import-passwords-ignored": "The column of passwords is not used. Each new user gets a generated password.",
  "import-other-name":
    'Line {line}: "{username}" exists under the name {name}. If this is somebody else, give the row another user name.',
  "import-other-group": 'Line {line}: "{username}" exists in another group, and is not moved.',
  "import-disabled": 'Line {line}: "{username}" exists, and stays disabled.',
  "import-question": "Create {count, plural, one {# user} other {# users}} on {server}?",
  "import-with-groups-question":
    "Create {groups, plural, one {# group} other {# groups}} and {count, plural, one {# user} other {# users}} on {server}?",
  "import-sheet-saved": "The passwords are in {path}.",
  "import-creating": "Creating users",
} as const;
