import { useSubscription } from "@trpc/tanstack-react-query";
import type { ReactNode } from "react";
import type { Message } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { useToast } from "../components";
import { useMessage } from "../i18n";

/** The notices that say how a sign-out went. They must still be there on the sign-in screen. */
const SIGN_OUT_NOTICES: Message["code"][] = ["sign-out-not-revoked", "withdraw-key-failed", "api-key-forgotten"];

/** Shows the services' notices as toasts. */
export function Notices(): ReactNode {
  const toast = useToast();
  const messageText = useMessage();
  const onData = (notice: Message): void => {
    const outlastsSignOut = SIGN_OUT_NOTICES.includes(notice.code);
    toast({ title: messageText(notice), tone: outlastsSignOut ? "warning" : "info", outlastsSignOut });
  };
  useSubscription(useTRPC().questions.notices.subscriptionOptions(undefined, { onData }));
  return null;
}
