// The columns of the fault matrix. `strike` gets the simulator's faults, and the request to begin at.
// `error` is what a command must print if it fails. `harmless`: the command must succeed all the same.
// `altersData`: the replies are false, so a command that succeeds may have done something else.

const once = (when) => ({ ...when, times: 1 });
const SHORT_TIMEOUT = { ISARD_HTTP_TIMEOUT: "1" };
const NO_REPLY = "no reply came, so it may or may not have been carried out|broke before its reply was complete";

export const FAULTS = {
  latency: { harmless: true, strike: (faults, when) => faults.latency(120, when) },
  "one reset in mid-reply": {
    harmless: true,
    error: new RegExp(NO_REPLY),
    strike: (faults, when) => faults.reset(once(when)),
  },
  "one reset before the work": {
    // An edit reads the item again after a lost reply, and so knows that nothing changed.
    error: new RegExp(`${NO_REPLY}|did not keep all of the change`),
    strike: (faults, when) => faults.reset({ ...once(when), takesEffect: false }),
  },
  "one 502 after the work": {
    harmless: true,
    error: new RegExp(`${NO_REPLY}|HTTP 502`),
    strike: (faults, when) => faults.errorPage(502, { ...once(when), takesEffect: true }),
  },
  "one 429": {
    harmless: true,
    error: /too many requests|HTTP 429/,
    strike: (faults, when) => faults.rateLimit(once(when)),
  },
  "an expired session": { harmless: true, strike: (faults, when) => faults.expireSessions(when) },
  "a revoked session": {
    harmless: true,
    error: /session on \S+ has ended/,
    strike: (faults, when) => faults.revokeSessions(when),
  },
  "dropped sockets": { harmless: true, strike: (faults, when) => faults.before(() => faults.dropSockets(), when) },
  "an upgrade to 17": {
    harmless: true,
    upgrades: true,
    fromStart: true,
    strike: (faults, when) => faults.upgrade(when),
  },
  "unknown fields": { harmless: true, fromStart: true, strike: (faults, when) => faults.unknownFields(when) },
  "null fields": {
    altersData: true,
    fromStart: true,
    error: /not made from a template|has no automatic shutdown|did not keep all of the change|within 3 s|after 3 s/,
    strike: (faults, when) => faults.nullFields(when),
  },
  "unknown states": {
    altersData: true,
    fromStart: true,
    error:
      /Hibernating|has no automatic shutdown|No item in the trash|is not running|not stopped: \d|the server has not finished with|was still making the desktops/,
    strike: (faults, when) => faults.unknownStates(when),
  },
  "empty lists": {
    altersData: true,
    fromStart: true,
    error: /No [a-z ]+ is named "|no longer on the server|has no machine profile|does not offer "form" sign-in/,
    strike: (faults, when) => faults.emptyLists(when),
  },
  "replies that never end": {
    env: SHORT_TIMEOUT,
    error: new RegExp(`${NO_REPLY}|did not (answer|finish the command) within`),
    strike: (faults, when) => faults.neverEnd(when),
  },
  "503 pages": { error: /HTTP 503/, strike: (faults, when) => faults.errorPage(503, when) },
  "a captive portal": { error: /with a web page/, strike: (faults, when) => faults.captivePortal(when) },
  maintenance: {
    error: /closed for maintenance|answered with HTTP 503/,
    strike: (faults, when) => faults.maintenance(when),
  },
};

/** The exit code that goes with a failed command's last error. */
export function exitCodeFor(stderr) {
  const error = stderr.match(/^(error: |\{"error":).*/gm)?.at(-1) ?? "";
  if (/Timed out after|was still making the desktops|did not (answer|finish the command) within/.test(error))
    return 124;
  return /session on \S+ has ended|does not offer "form" sign-in/.test(error) ? 4 : 1;
}
