import { type ComponentType, createElement, Fragment, type ReactNode, Suspense } from "react";
import type { Desktop } from "../../main/backend/contract";
import { useFeatures } from "./feature";

type SlotProps = { name: "Background" | "AccountMenu" } | { name: "DesktopDetails"; desktop: Desktop };

/** What each feature has for one place in the window. */
export function FeatureSlot({ name, ...props }: SlotProps): ReactNode {
  const parts = useFeatures().map((feature) => {
    const Part = feature[name] as ComponentType<typeof props> | undefined;
    return Part && createElement(Suspense, null, createElement(Part, props));
  });
  return createElement(Fragment, null, ...parts);
}
