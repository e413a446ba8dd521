// The types that the renderer may import from the main process. It may import no values.
import type { inferRouterInputs, inferRouterOutputs } from "@trpc/server";
import type { RootRouter } from "./router/index";

export type { ErrorData } from "../../common/errors";
export type { Message } from "../../common/messages/message";
export type * from "../../common/model";
export type { Progress } from "../services";
export type { CallMessage, ReplyMessage } from "./page-connection";
export type { PreferenceChange, Preferences } from "./preferences";
export type { Answer, Question } from "./questions";
export type { ChecksEvent } from "./router/checks";
export type { ClassActionEvent, StudentResult } from "./router/class-guests";
export type { AppCommand, TrayDesktop } from "./router/context";
export type { ExamView } from "./router/exams";
export type { Task } from "./tasks";
export type { RootRouter };

export type Inputs = inferRouterInputs<RootRouter>;
export type Outputs = inferRouterOutputs<RootRouter>;
export type { AccountView } from "../backend/account-monitor";
export type { UpdateState } from "../services";
export type { TerminalEvent } from "./router/terminals";
