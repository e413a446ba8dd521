import type { Feature } from "../layout";
import { AccountMenu } from "./account-menu";
import { AccountSettings } from "./account-settings";
import { AuthGate } from "./auth-gate";
import { SessionEndedBanner } from "./session-ended";

export const feature: Feature = {
  Gate: AuthGate,
  AccountMenu,
  settings: { order: 10, Component: AccountSettings },
  Background: SessionEndedBanner,
};
