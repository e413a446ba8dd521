import type { Feature } from "../layout";
import { AccountMenu } from "./account-menu";
import { AccountSettings } from "./account-settings";
import { Gate } from "./gate";
import { SessionEnded } from "./session-ended";

export const feature: Feature = {
  Gate,
  AccountMenu,
  settings: { order: 10, Component: AccountSettings },
  Background: SessionEnded,
};
