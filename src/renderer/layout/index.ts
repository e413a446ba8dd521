export { type SignedInAccount, useAccount, useCan } from "./account";
export { useAppCommand } from "./commands";
export { type DesktopAction, type Feature, useDesktopActions } from "./feature";
export { hrefOf, navigate, redirect } from "./route";
export { type Tab, useOpenTabs, useTabs } from "./tabs";
export { useSetDemo } from "./use-set-demo";
