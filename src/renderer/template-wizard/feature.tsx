import { lazy } from "react";
import type { Feature } from "../layout";
import { WIZARD_ROUTE } from "./route";

const WizardPage = lazy(async () => ({ default: (await import("./wizard-page")).WizardPage }));

export const feature: Feature = { pages: [{ route: WIZARD_ROUTE, Component: WizardPage }] };
