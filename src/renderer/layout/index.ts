export { useTaskOn } from "../tasks/use-tasks";
export { type Account, useAccount } from "./account";
export { useShellCommand } from "./commands";
export { type DesktopAction, type Feature, useDesktopActions } from "./feature";
export { useAppInfo, useChangePreferences, usePreferences } from "./preferences";
export { hrefOf, navigate, redirect } from "./route";
export { type Tab, useOpenTabs, useTabs } from "./tabs";
export { useSetDemo } from "./use-set-demo";
