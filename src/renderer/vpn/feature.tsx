import type { Feature } from "../layout";
import { VpnSettings } from "./vpn-settings";

export const feature: Feature = { settings: [{ order: 35, Component: VpnSettings }] };
