import type { Feature } from "../layout";
import { CredentialSettings } from "./credential-settings";

export const feature: Feature = { settings: [{ order: 12, Component: CredentialSettings }] };
