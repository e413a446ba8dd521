import type { Feature } from "../layout";
import { AccountSettings, SavedServers } from "./account-settings";
import { SessionEndedBanner } from "./session-ended";

export const feature: Feature = {
  settings: [
    { order: 10, Component: AccountSettings },
    { order: 14, Component: SavedServers },
  ],
  Background: SessionEndedBanner,
};
