// All that the renderer may import from the main process. Types only.
import type { inferRouterInputs, inferRouterOutputs } from "@trpc/server";
import type { RootRouter } from "./index";

export type { ErrorCode, ErrorData } from "../messages/error";
export type { Phrase } from "../messages/phrase";
export type { Translations } from "../messages/translations";
export type * from "../services/model";
export type { PreferenceChange, Preferences } from "../services/window/preferences";
export type { Answer, Question } from "../services/window/questions";
export type { Task } from "../services/window/tasks";
export type { Progress } from "../services/work";
export type { CallMessage, ReplyMessage } from "./connection";
export type { ShellCommand, TrayDesktop } from "./context";
export type { StudentResult } from "./coursework";
export type { RootRouter };

export type Inputs = inferRouterInputs<RootRouter>;
export type Outputs = inferRouterOutputs<RootRouter>;
export type { TerminalEvent } from "./terminals";
