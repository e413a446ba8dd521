export const errors = {
  unreachable: {
    cause: "Cannot reach {host} ({reason}).",
    next: "Check the address and your connection. If your network needs a proxy, set HTTPS_PROXY.",
    nextInApp: "Check the address and your connection, then try again.",
  },
  "host-not-found": {
    cause: "Cannot reach {host}: the name was not found.",
    next: "Check the spelling of the address, and that you are online.",
  },
  "tls-failed": {
    cause: "Cannot make a secure connection to {host} ({reason}).",
    next: "Check that the address and port are those of an HTTPS server.",
  },
  "certificate-untrusted": {
    cause: "The certificate of {host} is not trusted ({reason}). Its SHA-256 fingerprint is {fingerprint}.",
    next: "Run `isard login --ca-file FILE` with your school's CA, or `isard login` to confirm the fingerprint.",
    nextInApp: "Sign in again, and confirm the fingerprint if your school's administrator gives you the same one.",
  },
  "certificate-invalid": {
    cause: "The certificate of {host} is out of date or made for another name ({reason}).",
    next: "Check the address and this computer's date. On public Wi-Fi, open a browser and join the network first.",
  },
  "certificate-changed": {
    cause: "The certificate of {host} is not the one you confirmed. Its SHA-256 fingerprint is now {fingerprint}.",
    next: "Someone may be listening in. If the administrator confirms the change, run `isard login` to accept it.",
    nextInApp: "Someone may be listening in. If the administrator confirms the change, sign in again to accept it.",
  },
  "proxy-invalid": {
    cause: "{variable} does not hold the address of an HTTP proxy.",
    next: "Write it as http://host:port or http://user:password@host:port, or unset it. SOCKS is not supported.",
  },
  "proxy-unreachable": {
    cause: "Cannot reach the proxy {proxy} ({reason}).",
    next: "Check HTTPS_PROXY, or unset it when you are away from that network.",
    nextInApp: "Check this computer's proxy settings.",
  },
  "proxy-needs-password": {
    cause: "The proxy {proxy} wants a valid user name and password.",
    next: "Set HTTPS_PROXY to http://user:password@{proxy}.",
  },
  "proxy-refused": {
    cause: "The proxy {proxy} does not allow connections to {host} (HTTP {status}).",
    next: "Ask the network's administrator to allow it, or add the host to NO_PROXY.",
  },
  "proxy-cannot-reach": {
    cause: "The proxy {proxy} cannot reach {host} (HTTP {status}).",
    next: "Check the address. If the server is inside your own network, add it to NO_PROXY.",
  },
  "connection-lost": {
    cause: "The connection to {host} broke before its reply was complete ({reason}).",
    next: "Check your connection, then try again.",
  },
  "reply-timeout": {
    kind: "timeout",
    cause: "{host} did not answer within {seconds} s.",
    next: "The server may be overloaded. Try again in a moment.",
  },
  "reply-lost": {
    cause: "The request was sent to {host}, but no reply came, so it may or may not have been carried out.",
    next: "Check what happened before you repeat it.",
  },
  "reply-too-large": {
    cause: "The reply from {host} is larger than {limit}.",
    next: "Check that the address is the right one.",
  },
  "redirect-refused": {
    cause: "{host} redirects without end, or to an address that is not secure.",
    next: "Check the address. On public Wi-Fi, open a browser and join the network first.",
  },
  "url-invalid": { cause: '"{url}" is not a web address.', next: "Write it in full, starting with https://." },
} as const;
