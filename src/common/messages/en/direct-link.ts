export const messages = {
  "link-renew-question": 'Make a new direct link to "{name}" on {server}?',
  "link-renew-ends-old": "The old link stops working.",
} as const;

export const labels = {
  directLink: {
    menu: "Direct link",
    title: "Direct link to {name}",
    warning:
      "Whoever has the link can start this desktop and use it without signing in. Its RDP viewers also give them the guest's password. It does not expire.",
    enabled: "Open this desktop with a link",
    link: "link",
    renew: "Make a new link…",
  },
} as const;
