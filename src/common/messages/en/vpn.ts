export const errors = {
  "vpn-not-available": {
    cause: "{host} has no VPN keys for your account.",
    next: "If the account is new, try again in a minute. Otherwise ask the administrator whether the VPN service runs.",
  },
  "vpn-keys-pending": {
    kind: "timeout",
    cause: "{host} has not made your new VPN keys yet.",
    next: 'Run "isard vpn config" in a minute. If it lasts, tell the server\'s administrator.',
    nextInApp: "Save the VPN file in a minute. If it lasts, tell the server's administrator.",
  },
  "vpn-file-refused": {
    cause:
      "The server's VPN file was refused: line {line} ({setting}) could run commands on this computer, or change its network.",
    next: "Nothing was saved. Tell the server's administrator.",
  },
  "vpn-file-incomplete": {
    cause: "The server's VPN file has no {setting}.",
    next: "Tell the server's administrator.",
  },
  "vpn-output-not-file": {
    cause: "{path} is a folder or a device.",
    next: "Give the name of a file, such as isard-vpn.conf.",
  },
  "vpn-output-exists": {
    cause: "{path} exists, and is not this server's VPN file.",
    next: "Choose another name with --output, or replace it with --yes.",
    nextInApp: "Choose another name.",
  },
  "vpn-not-routed": {
    cause: "The bastion is off, and this computer does not send {address} through your VPN. Nothing was sent there.",
    next: "Turn the VPN off and on. If it lasts, another network here uses the same addresses: disconnect it, or try from elsewhere.",
  },
  "vpn-guest-unreachable": {
    kind: "timeout",
    cause: '"{name}" is running, but does not answer through the VPN.',
    next: "Check that WireGuard shows a recent handshake, since some networks block it, and that the guest's firewall lets SSH in.",
  },
  "vpn-ssh-failed": {
    cause: 'The SSH connection to "{name}" failed: {reason}',
    next: "Open the desktop's screen, and check its SSH server.",
  },
  "vpn-ssh-options": {
    cause: "Options for OpenSSH need the bastion, which is off. Through the VPN, Isard connects with its own client.",
    next: 'Use "isard forward" for a port, or run ssh yourself with the address that "isard show" gives.',
  },
  "vpn-port-invalid": {
    kind: "usage",
    cause: 'ISARD_VPN_SSH_PORT is "{value}", which is not a port.',
    next: "Set it to a number from 1 to 65535, or unset it.",
  },
  "vpn-host-key-changed": {
    cause: '"{name}" shows another host key ({fingerprint}) than before. Its password was not sent.',
    next: 'If the desktop was reset or reinstalled, run "isard ssh-key forget-host NAME". Otherwise somebody may be intercepting the connection.',
    nextInApp:
      "If the desktop was reset or reinstalled, open its terminal and trust the new key. Otherwise somebody may be intercepting the connection.",
  },
} as const;

export const messages = {
  "vpn-waiting-for-keys": "Waiting for the server to make the VPN keys",
  "vpn-reset-question": "Renew your VPN keys on {host}?",
  "vpn-reset-effect": "Your present VPN file stops working, on every computer that has it.",
  "vpn-replace-question": "Replace {path}? It is not this server's VPN file.",
  "vpn-rename-file": "Rename it first: WireGuard takes up to 15 letters, digits or hyphens, followed by .conf.",
  "vpn-import-network-manager":
    "To turn the VPN on with NetworkManager:\n  nmcli connection import type wireguard file {file}",
  "vpn-import-wg-quick": "Or with wireguard-tools:\n  sudo wg-quick up {file}",
  "vpn-import-app":
    'Install WireGuard from wireguard.com/install. In it, choose "Import tunnel(s) from file", pick this file and press Activate.',
  "vpn-file-secret": "The file holds your private key. Do not share it, and use it on one computer at a time.",
  "vpn-host-key-learnt": 'First connection to "{name}" through the VPN. Its host key is {fingerprint}.',
  "vpn-host-key-question": 'Trust the new host key of "{name}"?',
  "vpn-host-key-detail":
    "Its key is now {fingerprint}. That is normal after a reset or a new installation. Otherwise somebody may be intercepting the connection, and would get the guest's password.",
  "doctor-vpn": 'SSH reaches your own desktops through the VPN ({interfaceName}): "{name}" answers.',
  "doctor-vpn-untried": "It is on ({interfaceName}), and SSH will use it. Start a desktop to check that it answers.",
  "doctor-vpn-unused": "Not used, since the server offers the bastion.",
  "doctor-vpn-down": "Your VPN is off on this computer, or has an old file, so SSH has no way to your desktops.",
  "doctor-vpn-fix": 'Save its file in Settings or with "isard vpn config", and turn it on in WireGuard.',
} as const;

export const labels = {
  vpn: {
    title: "VPN",
    hint: "WireGuard connects this computer to your own desktops. Where the server's bastion is off, terminals, files and ports use it.",
    save: "Save the VPN file",
    saved: "The VPN file is saved",
    renew: "Renew the keys…",
    renewed: "Your VPN keys are renewed",
    renewedNext: "Save the new file, and import it in place of the old one.",
  },
} as const;
