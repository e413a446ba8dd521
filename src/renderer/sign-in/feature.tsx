import type { Feature } from "../layout";
import { AccountSettings } from "./account-settings";
import { SessionEndedBanner } from "./session-ended";

export const feature: Feature = {
  settings: { order: 10, Component: AccountSettings },
  Background: SessionEndedBanner,
};
