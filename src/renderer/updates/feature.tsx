import type { Feature } from "../layout";
import { UpdateBanner } from "./update-banner";
import { UpdateSettings } from "./update-settings";

export const feature: Feature = { settings: [{ order: 40, Component: UpdateSettings }], Background: UpdateBanner };
