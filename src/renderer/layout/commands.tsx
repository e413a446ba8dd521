import { useSubscription } from "@trpc/tanstack-react-query";
import { type ReactNode, useEffect, useEffectEvent } from "react";
import type { AppCommand } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { navigate, segmentsOf } from "./route";
import { useOpenTabs, useTabs } from "./tabs";

const COMMAND = "isard-command";

/** Calls `handle` for each command from the menu bar, the tray or a second launch. */
export function useAppCommand(handle: (command: AppCommand) => void): void {
  const onCommand = useEffectEvent((event: Event) => handle((event as CustomEvent<AppCommand>).detail));
  useEffect(() => {
    const listener = (event: Event): void => onCommand(event);
    addEventListener(COMMAND, listener);
    return () => removeEventListener(COMMAND, listener);
  }, []);
}

/** Subscribes to the app's commands and passes them on. There is only one, since a queued command is sent once. */
export function AppCommandSubscription(): ReactNode {
  const tabs = useTabs();
  const { activeId } = useOpenTabs();
  const onData = (command: AppCommand): void => {
    if (command.type === "navigate") navigate(...segmentsOf(command.route));
    else if (command.type === "next-tab") tabs.cycle(1);
    else if (command.type === "previous-tab") tabs.cycle(-1);
    else if (command.type === "close-tab" && activeId) tabs.close(activeId);
    else dispatchEvent(new CustomEvent(COMMAND, { detail: command }));
  };
  useSubscription(useTRPC().app.commands.subscriptionOptions(undefined, { onData }));
  return null;
}
