export const errors = {
  "domain-invalid": {
    kind: "usage",
    cause: '"{typed}" is not a domain name.',
    next: "Write one like www.example.org, with no port or path.",
  },
  "domain-not-set": {
    cause: '"{name}" does not have the domain {domain}.',
    next: "Check the list of its domains.",
  },
  "domains-not-allowed": {
    cause: "This server does not let you set custom domains.",
    next: "Ask the administrator to allow it.",
  },
  "domains-too-many": {
    cause: "A desktop can have {max} custom domains at most.",
    next: "Remove one first.",
  },
  "domain-dns-wrong": {
    cause: "The server could not verify the domain: {detail}",
    next: "Point its CNAME record to {cname}, wait a few minutes, and try again.",
  },
} as const;

export const messages = {
  "class-bastion-question": 'Change the bastion settings of every desktop in "{name}"?',
  "class-bastion-publishes": "Anybody who has a desktop's address reaches its ports {httpPort} and {httpsPort}.",
  "class-bastion-ends-sharing": "Web projects that students have shared stop being public.",
  "class-bastion-every-start": "The server applies these settings again each time that a desktop starts.",
  "class-bastion-not-late-joiners": "On this server, desktops that are made later do not get these settings.",
} as const;

export const labels = {
  bastionSettings: {
    domains: "Custom domains",
    domain: "Domain",
    cnameHint: "First point the domain's CNAME record to {cname}",
    addDomain: "Add the domain",
    removeDomain: "Remove {domain}",
    classMenu: "SSH and web sharing",
    classTitle: "SSH and web sharing in {name}",
    classExplained: "These bastion settings apply to every desktop of the class.",
    ssh: "SSH for all",
    sshHint: "For other SSH clients. Isard turns it on by itself when it connects.",
    web: "Web sharing for all",
    webHint: "Each desktop's web server gets a public address.",
    sshPort: "SSH port",
    save: "Save",
  },
} as const;
