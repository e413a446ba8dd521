// The only entry to the services. Export values only from light modules, since every command loads this file.

export type { AccountStatus } from "./account/stored-account";
export type { Account } from "./container/account";
export type { FrontEnd } from "./container/front-end";
export { once } from "./container/lifetime";
export { createServices, type Services } from "./container/services";
export type { OperationContext, Progress } from "./operations/operation-context";
export type { Choice, Confirmation, Prompter } from "./operations/prompter";
