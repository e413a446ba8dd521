import type { Feature } from "../frame";
import { UpdateBanner } from "./update-banner";
import { UpdateSettings } from "./update-settings";

export const feature: Feature = { Settings: UpdateSettings, Background: UpdateBanner };
