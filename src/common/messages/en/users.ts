export const errors = {
  "managers-only": {
    cause: "Your account's role is `{role}`, and this needs the role `manager`.",
    next: "Ask your school's manager, or the server's administrator.",
  },
} as const;
