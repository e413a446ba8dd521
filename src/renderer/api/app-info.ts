import { createContext, useContext } from "react";
import type { Outputs } from "../../main/backend/contract";

export type AppInfo = Outputs["app"]["info"];

export const AppInfoContext = createContext<AppInfo | undefined>(undefined);

/** The app's name, version and platform, and whether it runs in Electron or as the demo. */
export function useAppInfo(): AppInfo {
  const info = useContext(AppInfoContext);
  if (!info) throw new Error("useAppInfo needs an AppInfoContext above it");
  return info;
}
