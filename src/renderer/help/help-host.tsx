import { useSubscription } from "@trpc/tanstack-react-query";
import { lazy, type ReactNode, Suspense, useEffect, useState } from "react";
import type { Role } from "../../common/model";
import { useTRPC } from "../api/trpc";
import { useLanguage } from "../i18n";
import { OPEN_HELP, openHelp } from "./open-help";

const HelpDialog = lazy(async () => ({ default: (await import("./help-dialog")).HelpDialog }));

/** Opens the manual on F1, the Help menu or `openHelp()`. The manual loads the first time. */
export function HelpHost({ role }: { role: Role | undefined }): ReactNode {
  const language = useLanguage();
  const [isOpen, setIsOpen] = useState<boolean>();
  useSubscription(useTRPC().app.helpRequests.subscriptionOptions(undefined, { onData: openHelp }));
  useEffect(() => {
    const open = (): void => setIsOpen(true);
    const onKeyDown = (event: KeyboardEvent): void => {
      // A terminal or a console has already taken the key for its guest.
      if (event.key !== "F1" || event.defaultPrevented) return;
      event.preventDefault();
      open();
    };
    addEventListener(OPEN_HELP, open);
    addEventListener("keydown", onKeyDown);
    return () => {
      removeEventListener(OPEN_HELP, open);
      removeEventListener("keydown", onKeyDown);
    };
  }, []);
  if (isOpen === undefined) return null;
  return (
    <Suspense>
      <HelpDialog key={`${role} ${language}`} role={role} isOpen={isOpen} onClose={() => setIsOpen(false)} />
    </Suspense>
  );
}
