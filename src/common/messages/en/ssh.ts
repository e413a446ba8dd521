export const errors = {
  "ssh-name-taken": {
    cause: "Something else was saved as {path} during the download, and it was kept.",
    next: "Download it again, to get another name.",
  },
  "ssh-files-left-out": {
    cause: "Some files or folders were left out ({count}), such as {path}.",
    next: "The rest was copied. Correct the cause given for each, then copy again.",
  },
  "ssh-shell-greeting": {
    cause: 'A start-up file in "{name}", such as ~/.bashrc, prints text ("{text}"), which breaks file transfers.',
    next: "Remove the line that prints it, or put it after this one: [[ $- == *i* ]] || return",
  },
  "ssh-sftp-stalled": {
    kind: "timeout",
    cause: 'The file transfer with "{name}" made no progress for {seconds} s.',
    next: "Check that the desktop responds, and that nothing in its ~/.bashrc waits for input.",
  },
  "ssh-guest-silent": {
    kind: "timeout",
    cause: '"{name}" took the connection, but did not answer within {seconds} s.',
    next: "Open the desktop's screen. The guest may be frozen, or a login script such as ~/.bashrc may be waiting for input.",
  },
  "ssh-key-not-withdrawn": {
    cause: "The key is still on {count, plural, one {# desktop} other {# desktops}}: {reason}",
    next: "Withdraw it again later. This computer remembers which desktops have it, even after you sign out.",
  },
  "ssh-key-unreadable": {
    cause: "{path} is not an SSH key that Isard can read.",
    next: 'Name another key with --identity, load this one with ssh-add, or rewrite it with "ssh-keygen -p -f FILE".',
    nextInApp: "Load it into ssh-agent, or move it away so that Isard makes a new key.",
  },
  "ssh-config-refused": {
    cause: "OpenSSH refuses {path}, so your SSH configuration does not include it: {reason}",
    next: "Let only your account write to that file's folder (Properties > Security), then try again.",
  },
  "ssh-key-not-for-openssh": {
    cause: "The OpenSSH of this computer cannot use the key {path}.",
    next: '"ssh-keygen -y -f FILE" says why. Or make a new key with "ssh-keygen -t ed25519", and use that.',
  },
  "ssh-key-no-pub": {
    cause: "The key {path} has a passphrase, and no .pub file beside it.",
    next: 'Rewrite it with "ssh-keygen -p -f FILE". If ssh-keygen cannot read it, run "openssl pkey -in FILE -out NEW" and use the new file, which has no passphrase.',
  },
  "ssh-key-cipher": {
    cause: "The key {path} is encrypted with {cipher}, which Isard cannot decrypt.",
    next: 'Load it with ssh-add, or change its cipher with "ssh-keygen -p -Z aes256-ctr -f FILE".',
  },
  "ssh-key-putty": {
    cause: "{path} is a key in PuTTY's format, which OpenSSH does not read.",
    next: 'Convert it in PuTTYgen with Conversions > Export OpenSSH key, or run "puttygen FILE -O private-openssh -o NEW". Then use the new file.',
  },
  "ssh-key-locked": {
    cause: "The key {path} has a passphrase, and there is no terminal to ask for it.",
    next: "Load the key into the agent with ssh-add, or name another with --identity.",
  },
  "ssh-key-not-in-agent": {
    cause: "{path} is a public key, and no SSH agent holds its private half.",
    next: "Load the private key with ssh-add, or name the private key's file.",
  },
  "ssh-passphrase-wrong": {
    cause: "The passphrase does not open {path}.",
    next: "Try again. It is the key's own passphrase, not your account's password.",
  },
  "ssh-agent-refused": {
    cause: "The SSH agent did not sign with your key.",
    next: "Unlock the agent, or approve its request, and try again.",
  },
  "ssh-no-profile-key": {
    cause: "This server (IsardVDI 16) has no SSH key in the profile.",
    next: "Nothing is needed: Isard adds your key to each desktop at the first connection.",
  },
  "ssh-host-key-changed": {
    cause: "The bastion at {host} shows another host key ({offered}) than before ({known}). Nothing was sent to it.",
    next: 'Somebody may be intercepting the connection. If the administrator confirms the new key, run "isard ssh-key forget-host".',
    nextInApp:
      "Somebody may be intercepting the connection. If the administrator confirms the new key, forget the old one in Settings.",
  },
  "ssh-bastion-silent": {
    cause: "Nothing answers SSH at {host}, port {port}.",
    next: "Ask the administrator whether the bastion service is running, and whether this network lets SSH through on that port.",
  },
  "ssh-bastion-address-invalid": {
    cause: 'The server names its bastion "{host}", which is not a host name.',
    next: "Ask the administrator to correct the bastion's domain.",
  },
  "ssh-bastion-unavailable": {
    cause: "The bastion cannot reach the server's database.",
    next: "Try again in a moment. If it lasts, tell the server's administrator.",
  },
  "ssh-target-malformed": {
    cause: 'The bastion\'s entry for "{name}" has an id that the bastion does not take.',
    next: "Ask the administrator to delete that desktop's bastion target.",
  },
  "ssh-target-unknown": {
    cause: 'The bastion has no entry for "{name}".',
    next: "Try again. If it lasts, ask the administrator whether your account may still use the bastion.",
  },
  "ssh-not-enabled": {
    cause: 'SSH is turned off for "{name}", although Isard turned it on.',
    next: "If the desktop belongs to a class, ask the teacher to allow SSH in the class's bastion settings.",
  },
  "ssh-key-refused": {
    cause: 'The bastion does not take your key for "{name}".',
    next: "Try again. If it lasts, use an Ed25519 key, and check the desktop's bastion keys on the web page.",
  },
  "ssh-desktop-gone": { cause: 'The bastion cannot find "{name}".', next: "Check that it has not been deleted." },
  "ssh-desktop-not-running": {
    cause: '"{name}" is not running.',
    next: "Start it first, or add --start where the command has that flag.",
    nextInApp: "Start it, then try again.",
  },
  "ssh-no-credentials": {
    cause: 'The server has no guest user and password for "{name}", so Isard cannot sign in to it.',
    next: "Give the account that the guest really has: \"isard ssh NAME --user USER --password PASSWORD\". A class's desktop must keep its template's password.",
    nextInApp:
      "If the desktop is yours, stop it and enter the guest's real user and password under Edit, on the Desktops page. A class's desktop must keep its template's password.",
  },
  "ssh-no-address": {
    cause: 'The bastion knows no address for "{name}".',
    next: "Wait until the guest has booted. If it lasts, check that its WireGuard network card is set to DHCP.",
  },
  "ssh-no-network": {
    cause: '"{name}" lacks the WireGuard network, by which SSH reaches a desktop.',
    next: 'Add the network "wireguard" to the desktop. If it is not on offer, ask the administrator to allow it for you.',
  },
  "ssh-refused": {
    cause: 'The bastion refused the connection to "{name}": {reason}',
    next: "Try again in a moment. If it lasts, tell the server's administrator.",
  },
  "ssh-password-refused": {
    cause: '"{name}" refused the guest user and password that the server holds for it.',
    next: "Give the account that the guest really has: \"isard ssh NAME --user USER --password PASSWORD\". A class's desktop must keep its template's password.",
    nextInApp:
      "If the desktop is yours, stop it and enter the guest's real user and password under Edit, on the Desktops page. A class's desktop must keep its template's password.",
  },
  "ssh-password-login-off": {
    cause: 'The SSH server in "{name}" takes no passwords, and Isard can sign in no other way.',
    next: 'Open the desktop\'s screen, set "PasswordAuthentication yes" in the configuration of sshd, and restart sshd.',
  },
  "ssh-guest-not-listening": {
    kind: "timeout",
    cause: '"{name}" is running, but no SSH server has started in it.',
    next: "Open the desktop's screen, and install or start openssh-server there.",
  },
  "ssh-guest-unreachable": {
    kind: "timeout",
    cause: '"{name}" is running, but the bastion gets no answer from it.',
    next: "Open the desktop's screen, and check that its network is up and that its firewall lets SSH in.",
  },
  "ssh-guest-failed": {
    cause: 'The bastion could not connect to "{name}": {reason}',
    next: "Open the desktop's screen, and check its SSH server.",
  },
  "ssh-request-refused": {
    cause: 'The SSH server in "{name}" refused a request ({what}).',
    next: "Check the configuration of sshd in the guest.",
  },
  "ssh-connection-lost": {
    cause: 'The connection to "{name}" was lost.',
    next: "Check that the desktop is still running, then connect again.",
  },
  "ssh-exit-unknown": {
    cause: 'The command ended in "{name}", but its exit code did not arrive.',
    next: "On IsardVDI 16, exit codes need a guest with a POSIX shell and a writable /tmp. Check the result in the guest.",
  },
  "ssh-command-timeout": {
    kind: "timeout",
    cause: '"{name}" did not finish the command within {seconds} s.',
    next: "Allow more time with --timeout.",
  },
  "ssh-sudo-password": {
    cause: 'sudo in "{name}" refused the guest password that the server holds, so the command did not run.',
    next: "Check whether sudo asks for another account's password there, such as root's.",
  },
  "ssh-sudo-failed": {
    cause: 'sudo did not run the command in "{name}": {reason}',
    next: "Check that the guest has sudo, and that its user may run any command with it.",
  },
  "ssh-tty-many": {
    kind: "usage",
    cause: "A terminal can be attached to only one desktop.",
    next: "Name one desktop, or leave out --tty.",
  },
  "ssh-credentials-empty": {
    kind: "usage",
    cause: "The guest user and password cannot be empty.",
    next: "Give both: the bastion signs in to the guest with them.",
  },
  "ssh-credentials-fixed": {
    cause: 'The guest credentials of "{name}" cannot be changed, as it is temporary or belongs to a class.',
    next: "Ask the owner of its template or class to correct them.",
  },
  "ssh-no-openssh": {
    cause: "This needs the OpenSSH client, and ssh is not on PATH.",
    next: 'Install it: on Windows it is the optional feature "OpenSSH Client", on Linux the package openssh-client.',
  },
  "ssh-no-vscode": {
    cause: "Visual Studio Code was not found on this computer.",
    next: 'Install it with its "Remote - SSH" extension, and put its "code" command on PATH.',
  },
  "ssh-hosts-outdated": {
    cause: "This SSH host no longer matches a desktop on the server.",
    next: 'Run "isard ssh-config --install" again.',
  },
  "ssh-path-unwritable": {
    cause: "OpenSSH has no way to write the path {path}.",
    next: "Use a folder whose name has no quote, backslash, line break, or dollar sign before a brace.",
  },
  "ssh-config-utf16": {
    cause: "{path} is saved as UTF-16, so it was left alone.",
    next: "Save it as UTF-8, then try again.",
  },
  "ssh-port-taken": {
    cause: "Port {port} of this computer is in use.",
    next: "Choose another local port, as in 8081:80.",
    nextInApp: "Choose another local port, or leave it empty.",
  },
  "ssh-port-denied": {
    cause: "Isard cannot listen on port {port} of {address} ({reason}).",
    next: "Choose a local port above 1023, on an address of this computer.",
  },
  "ssh-file-denied": {
    cause: "The guest user is not allowed to use {path}.",
    next: "Check its permissions in the guest, or choose a place in the user's home folder.",
  },
  "ssh-file-failed": {
    cause: "The guest cannot use {path} ({reason}).",
    next: "Check that the guest's disk is not full, and that nothing else has that name.",
  },
  "ssh-file-changed": {
    cause: "{path} kept changing while it was being copied.",
    next: "Copy it again once nothing writes to it.",
  },
  "ssh-needs-recursive": { kind: "usage", cause: "{path} is a folder.", next: "Add --recursive to copy it." },
  "ssh-same-target": {
    cause: "{first} and {second} would be copied to the same file, so nothing was copied.",
    next: "Copy them to different folders, or rename one.",
  },
  "ssh-not-a-file": { cause: "{path} is neither a file nor a folder.", next: "Name an ordinary file." },
  "ssh-not-a-folder": { cause: "{path} is a file, where a folder is needed.", next: "Choose another destination." },
  "ssh-link-in-the-way": {
    cause: "{path} is a link, and the copy would follow it out of the destination.",
    next: "Remove the link, or choose another destination.",
  },
  "ssh-name-unsafe": {
    cause: "Names that the destination cannot hold were left out ({count}), such as {path}.",
    next: "Rename them, then copy again.",
  },
  "ssh-too-many-files": {
    cause: "There are more than {limit, plural, one {# file} other {# files}} to copy.",
    next: "Copy them in parts, or as one archive.",
  },
  "ssh-transfer-over": { cause: "This transfer is no longer open.", next: "Start it again." },
} as const;

export const messages = {
  "web-share-off-delay": "The address can keep working for up to 10 s.",
  "web-share-on-delay": "The address can take up to 10 s to work. Until then it may answer with error 502.",
  "ssh-left-out-folder-link": "{path} was left out: it is a link to a folder.",
  "ssh-left-out-outside-folder-link": "{path} was left out: it is a link to a folder outside the copy.",
  "ssh-left-out-broken-link": "{path} was left out: it is a broken link.",
  "ssh-left-out-special-file": "{path} was left out: it is a device, a socket or a pipe.",
  "ssh-left-out-unreadable": "{path} was left out: it cannot be read.",
  "ssh-left-out-unwritable": "{path} was left out: it cannot be written at the destination.",
  "ssh-left-out-vanished": "{path} was left out: it was deleted during the copy.",
  "ssh-left-out-changing": "{path} was left out: it kept changing while it was read.",
  "ssh-left-out-size-limit": "{path} was left out: it does not fit in the size limit.",
  "ssh-left-out-interrupted": "{path} was left out: the copy ended early.",
  "ssh-copy-interrupted": "The copy ended early. Files not copied: {count}.",
  "ssh-saved-as": "{path} was saved as {to}.",
  "ssh-waiting-for-many": "Waiting for {names} and others",
  "ssh-waiting-for": "Waiting for {names}",
  "ssh-downloading-file": 'Downloading "{name}"',
  "ssh-uploading-file": 'Uploading "{name}"',
  "ssh-key-generated": "Made a new SSH key: {path}",
  "ssh-host-key-learnt": "First connection to the bastion at {host}. Its host key is {fingerprint}.",
  "ssh-openssh-failed": 'ssh ended with 255. If it could not connect, "isard ssh NAME -- -v" shows why.',
  "ssh-passphrase": "Passphrase for {path}",
  "ssh-passphrase-again": "That was not it. Passphrase for {path}",
  "ssh-connecting": 'Connecting to "{name}"',
  "ssh-waiting-for-guest": 'Waiting for the SSH server in "{name}"',
  "ssh-waiting-for-bastion": "Waiting for the bastion to see the change",
  "ssh-credentials-question": 'Does the guest in "{name}" have this account?',
  "ssh-guest-user": "user: {username}",
  "ssh-guest-password": "password: {masked}",
  "ssh-credentials-restart": '"{name}" will be restarted to take other credentials. Press Ctrl-C to leave it as it is.',
  "ssh-ask-guest-user": "User in the guest",
  "ssh-ask-guest-password": "Password of {username} in the guest",
  "ssh-saving-credentials": 'Saving the guest credentials of "{name}"',
  "ssh-uploading": 'Copying to "{name}"',
  "ssh-downloading": 'Copying from "{name}"',
  "ssh-downloaded": "Saved as {path}",
  "ssh-skipped": "Broken links, links to folders and special files were left out ({count}), such as {path}.",
  "ssh-port-no-answer": 'Port {port} of "{name}" closed without an answer. Is anything listening there?',
  "ssh-forward-lost": 'The connection to "{name}" was lost, and its port {port} is no longer forwarded.',
  "ssh-delete-question": "Delete {name}?",
  "ssh-delete-file-detail": "It is deleted from {desktop} for good.",
  "ssh-delete-folder-detail": "It is deleted from {desktop} for good, with all that it holds.",
  "ssh-forget-host-question": "Forget the bastion's key?",
  "ssh-forget-host-detail":
    "Do this only if the administrator of {server} has changed it. The next connection trusts whichever key it is shown.",
  "ssh-opening-vscode": 'Opening "{name}" in VS Code',
  "ssh-include-question": "Add your desktops to your SSH configuration?",
  "ssh-include-notice": "One Include line goes into {path}, through which VS Code finds desktops.",
  "ssh-replace-profile-key": "Your profile holds another SSH key ({fingerprint}). Replace it with this computer's?",
  "ssh-replace-profile-key-detail": "The server keeps one key per user. Desktops that list the old key keep it.",
  "ssh-replace-question": "Replace what is there?",
  "ssh-replace-detail": "The folder already has {names}. Files of the same name are overwritten.",
} as const;

export const labels = {
  ssh: {
    ports: "Ports",
    portsCounted: "Ports ({forwarded})",
    portsAndSharing: "Ports and sharing",
    portsOf: "Ports of {name}",
    otherWays: "Other ways to connect",
    forwarded: "Forwarded to this computer",
    noneForwarded: "Forward a port to open a server of the desktop, such as a web project, from this computer only.",
    guestPort: "Port in the desktop",
    localPort: "Port on this computer",
    automatic: "Automatic",
    forward: "Forward",
    port: "Port {port}",
    stopForwarding: "Stop forwarding port {port}",
    address: "address",
    share: "Share at a public address",
    shareHint:
      "Anybody who has the address reaches the desktop's web server. For HTTPS, the desktop needs its own certificate.",
    httpPort: "Port for HTTP",
    httpsPort: "Port for HTTPS",
    savePorts: "Save",
    openEditor: "Open in VS Code",
    notInDemo: "Not in the demo",
    copyCommand: "Copy SSH command",
    commandCopied: "SSH command copied",
    ssh: "SSH",
    sshHint:
      "Terminals, files and ports use this computer's SSH key, which Isard adds to a desktop at the first connection.",
    publish: "Use as my profile key",
    published: "This computer's key is now your profile key",
    withdraw: "Withdraw the key",
    withdrawn: "{count, plural, one {Key withdrawn from # desktop} other {Key withdrawn from # desktops}}",
    forgetHost: "Forget the bastion's key",
    forgotten: "The bastion's key is forgotten",
    publicAddress: "Public address",
  },
} as const;
