// The columns of the fault matrix. `strike` gets the simulator's switches, and the request to begin at.
// `harmless`: the command must succeed all the same. `lies`: the server's answers are not the truth.

const once = (when) => ({ ...when, times: 1 });
const IMPATIENT = { ISARD_HTTP_TIMEOUT: "1" };

export const FAULTS = {
  latency: { harmless: true, strike: (faults, when) => faults.latency(120, when) },
  "one reset in mid-reply": { harmless: true, strike: (faults, when) => faults.reset(once(when)) },
  "one reset before the work": { strike: (faults, when) => faults.reset({ ...once(when), takesEffect: false }) },
  "one 502 after the work": {
    harmless: true,
    strike: (faults, when) => faults.errorPage(502, { ...once(when), takesEffect: true }),
  },
  "one 429": { harmless: true, strike: (faults, when) => faults.rateLimit(once(when)) },
  "an expired session": { harmless: true, strike: (faults, when) => faults.expireSessions(when) },
  "a revoked session": { harmless: true, strike: (faults, when) => faults.revokeSessions(when) },
  "dropped sockets": { harmless: true, strike: (faults, when) => faults.before(() => faults.dropSockets(), when) },
  "an upgrade to 17": {
    harmless: true,
    upgrades: true,
    fromStart: true,
    strike: (faults, when) => faults.upgrade(when),
  },
  "unknown fields": { harmless: true, fromStart: true, strike: (faults, when) => faults.unknownFields(when) },
  "null fields": { lies: true, fromStart: true, strike: (faults, when) => faults.nullFields(when) },
  "unknown states": { lies: true, fromStart: true, strike: (faults, when) => faults.unknownStates(when) },
  "empty lists": { lies: true, fromStart: true, strike: (faults, when) => faults.emptyLists(when) },
  "replies that never end": { env: IMPATIENT, strike: (faults, when) => faults.neverEnd(when) },
  "503 pages": { strike: (faults, when) => faults.errorPage(503, when) },
  "a captive portal": { strike: (faults, when) => faults.captivePortal(when) },
  maintenance: { strike: (faults, when) => faults.maintenance(when) },
};
