// The only entry to the services. The CLI's bundler drops the exports that a file does not use, but every command
// file loads on each start, so commands import values only from light modules.

export { BufferedEmitter, Emitter, type Unsubscribe } from "../system/emitter";
export { currentEnvironment, type Environment, type EnvVars, userPath } from "../system/environment";
export {
  commandInsideApp,
  commandOutsideAppImage,
  installKind,
  isardCommand,
  readBuildFile,
} from "../system/install-location";
export type { Log } from "../system/log";
export { redact } from "../system/log";
export { Connector } from "../system/network/connector";
export { destinationOf } from "../system/network/hosts";
export { type BrowserProxy, browserProxy } from "../system/network/proxies";
export { PRODUCT } from "../system/product";
export {
  childEnvironment,
  findProgram,
  openWithDefaultApp,
  pathFolders,
  startProgram,
  waitForExit,
} from "../system/programs";
export { Storage, type StoredFile } from "../system/storage";
export { decodeText } from "../system/text";
export { sleep } from "../system/time";
export {
  LOGIN_REQUEST_FILE,
  LOGIN_REQUEST_FLAG,
  type LoginRequest,
  type LoginResult,
} from "./account/browser/app-window";
export { browserLogin, type LoginPage } from "./account/browser/login";
export type { CurrentUser } from "./account/current-user";
export type { Profile } from "./account/profiles";
export type { SignedOut } from "./account/sign-out";
export type { AccountStatus, ProfileStatus } from "./account/stored-account";
export type { CategoryQuery } from "./admin/category/list";
export type { DeletedGroup } from "./admin/groups/delete";
export type { ImportResult } from "./admin/import/import-users";
export type { ImportPlan } from "./admin/import/plan";
export type { BookingCalendar, BookingTarget } from "./bookings/calendar";
export type { NamedBooking } from "./bookings/list-and-cancel";
export type { RunChecksInput } from "./checks/run-checks";
export type { ReportFiles } from "./checks/save-reports";
export type { StudentFilter } from "./classes/class-desktops";
export type { ClassDesktop } from "./classes/labels";
export type { ClassOutcome } from "./classes/start-and-stop";
export type { Account } from "./container/account";
export { namesForCompletion } from "./container/completion";
export type { FrontEnd } from "./container/front-end";
export { once } from "./container/lifetime";
export { createServices, type Services } from "./container/services";
export type { ClassStudents, DesktopRef, FoundDesktop } from "./desktops/finder";
export type { DirectLink } from "./direct-links/direct-link";
export type { CheckResult } from "./doctor/doctor";
export type { ExamOutcome } from "./exams/keep-time";
export type { ExamStatus, ExamStudentStatus } from "./exams/status";
export type { ClassBastionState } from "./guests/class-bastion";
export type { ClassCopyResult, ClassCopyStatus } from "./guests/class-copy";
export type { Collection } from "./guests/collect";
export type { CopyResult } from "./guests/copy";
export type { CustomDomains } from "./guests/custom-domains";
export type { ExecInput, ExecResult, ExecStreams } from "./guests/exec";
export type { DesktopForward, OpenPort, PortMapping } from "./guests/ports";
export { incompleteCopyError, resultNotes } from "./guests/result-notes";
export type { GuestSelection, GuestTarget, SelectedGuests } from "./guests/select";
export type { GuestShell, TerminalSize } from "./guests/shell";
export type { SshConfigHost } from "./guests/ssh-hosts";
export type { SshKeyStatus, SshKeyWithdrawal } from "./guests/ssh-keys";
export type { SyncReport } from "./guests/sync/report";
export type { VsCodeLocation } from "./guests/vscode";
export type { WebShare } from "./guests/web-sharing";
export type { ApplyOptions, ApplyResult } from "./labs/apply";
export type { MachineState } from "./labs/class-state";
export { mergeFeeds } from "./live-data/merge-feeds";
export type { Feed, WatcherEvent } from "./live-data/types";
export type { Selection } from "./names/selector";
export type { OperationContext, Progress } from "./operations/operation-context";
export type { Choice, Confirmation, Prompter } from "./operations/prompter";
export type { SpreadsheetMatches } from "./people/from-spreadsheet";
export type { AudienceChange, FullAudience } from "./people/sharing";
export type { DesktopPicture, LinkedPicture } from "./pictures/pictures";
export type { RawApiReply } from "./raw-api/raw-api";
export type { PublishedSeed } from "./seeds/publisher";
export type { WrittenSeed } from "./seeds/seed-files";
export type { InstalledSkill } from "./skill/skill";
export type { TemplateAudience } from "./templates/share";
export type { UpdateState } from "./updates/app-updates";
export { AppUpdates, type Installer, UPDATE_FLAG } from "./updates/app-updates";
export { CliInstaller, copyCliOutOfAppImage } from "./updates/install-cli";
export type { Manifest } from "./updates/manifest";
export { checkDownload, Releases } from "./updates/releases";
export { UPDATE_CHECK_INTERVAL_MS } from "./updates/reminders";
export { replaceExecutable } from "./updates/replace-executable";
export { findUpdateSource, type UpdateSource } from "./updates/source";
export type { UpdateCheck } from "./updates/update-check";
export type { UpdateReport } from "./updates/updater";
export { isNewer } from "./updates/versions";
export type { SavedVpnConfig } from "./vpn/actions";
