import { Check, Copy } from "lucide-react";
import { type ReactNode, useCallback, useEffect, useState } from "react";
import { useAppInfo } from "../api/app-info";
import { useTRPCClient } from "../api/trpc";
import { useLabels } from "../i18n";
import { IconButton } from "./button";
import { useShowError } from "./error-toast";

const CONFIRMATION_MS = 1500;

/** Returns a function that copies text. In Electron the main process does it, since the page has no permissions. */
export function useCopy(): (text: string) => Promise<void> {
  const client = useTRPCClient();
  const { isNative } = useAppInfo();
  return useCallback(
    (text) => (isNative ? client.app.writeClipboard.mutate({ text }) : navigator.clipboard.writeText(text)),
    [client, isNative],
  );
}

/** A button that copies `text`. `what` names it in the label, as in "IP address". */
export function CopyButton({ text, what }: { text: string; what: string }): ReactNode {
  const t = useLabels("components");
  const copy = useCopy();
  const showError = useShowError();
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(false), CONFIRMATION_MS) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);
  return (
    <IconButton
      size="small"
      icon={copied ? Check : Copy}
      label={copied ? t("copied") : t("copy", { what })}
      onClick={() => copy(text).then(() => setCopied(true), showError)}
    />
  );
}
