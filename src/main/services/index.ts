// The only entry to the services. The CLI's bundler drops the exports that a file does not use, but every command
// file loads on each start, so commands import values only from light modules.

export { currentEnvironment, type Environment, type EnvVars, userPath } from "../system/environment";
export { readBuilt } from "../system/install-location";
export { redact } from "../system/log";
export { PRODUCT } from "../system/product";
export { childEnvironment, exitOf, findProgram, openWithDefault, pathFolders, startProgram } from "../system/programs";
export { decodeText } from "../system/text";
export type { CurrentUser } from "./account/current-user";
export type { Profile } from "./account/profiles";
export type { SignedOut } from "./account/sign-out";
export type { AccountStatus, ProfileStatus } from "./account/stored-account";
export type { Account } from "./container/account";
export { namesForCompletion } from "./container/completion";
export type { FrontEnd } from "./container/front-end";
export { once } from "./container/lifetime";
export { createServices, type Services } from "./container/services";
export type { DoctorCheck } from "./doctor/doctor";
export type { OperationContext, Progress } from "./operations/operation-context";
export type { Choice, Confirmation, Prompter } from "./operations/prompter";
export type { RawReply } from "./raw-api/raw-api";
export type { UpdateState } from "./updates/app-updates";
export type { UpdateCheck } from "./updates/update-check";
export type { UpdateReport } from "./updates/updater";
