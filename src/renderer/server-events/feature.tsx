import type { Feature } from "../layout";
import { ServerEvents } from "./server-events";

export const feature: Feature = { Background: ServerEvents };
