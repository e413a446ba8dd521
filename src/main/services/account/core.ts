// What every signed-in command needs, behind one import. It must pull in no cookie jar, HTML parser or zod.
export { Connector } from "../../system/network/connector";
export { Account } from "./account";
export { chosen, Profiles, trustOf } from "./profiles";
export { Session } from "./session";
export { openTransport } from "./transport";
export { Vault } from "./vault";
