// What every signed-in command needs, behind one import. It must pull in no cookie jar, HTML parser or zod.
export { Connector } from "../../system/network/connector";
export { chosen, Profiles, trustOf } from "./profiles";
export { Session } from "./session";
export { SessionStore } from "./session-store";
export { StoredAccount } from "./stored-account";
export { openTransport } from "./transport";
