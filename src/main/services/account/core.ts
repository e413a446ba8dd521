// What every signed-in command needs, as one chunk: each further file costs start-up time.
export { Connector } from "../../system/network/connector";
export { Account } from "./account";
export { chosen, Profiles, trustOf } from "./profiles";
export { Session } from "./session";
export { openTransport } from "./transport";
export { Vault } from "./vault";
