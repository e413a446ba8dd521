import { useRef } from "react";
import { MAX_CLIPBOARD_BYTES } from "../../common/rdp";
import { useAppInfo } from "../api/app-info";
import { useTRPCClient } from "../api/trpc";
import { useCopy, useToast } from "../components";
import { useLabels } from "../i18n";
import type { RdpSession } from "./rdp-session";

export interface RdpClipboard {
  /** Sends this computer's clipboard to the guest, if it has changed. */
  sendTo(session: RdpSession): Promise<void>;
  /** Puts text that was copied in the guest on this computer's clipboard. */
  receive(session: RdpSession, text: string): void;
}

export function useRdpClipboard(): RdpClipboard {
  const client = useTRPCClient();
  const { isNative } = useAppInfo();
  const copy = useCopy();
  const t = useLabels("console");
  const toast = useToast();
  const hasWarned = useRef(false);
  const warnOfRefusal = (): void => {
    // A browser also refuses a page that has lost the focus, which is no fault.
    if (hasWarned.current || !document.hasFocus()) return;
    hasWarned.current = true;
    toast({ tone: "warning", title: t("clipboardBlocked") });
  };
  // The text last seen on this computer's clipboard. Sending it again would replace a file or picture in the guest's.
  const known = useRef(new WeakMap<RdpSession, string>()).current;
  return {
    async sendTo(session) {
      let text: string;
      try {
        text = await (isNative ? client.app.readClipboard.query() : navigator.clipboard.readText());
      } catch {
        return warnOfRefusal();
      }
      if (!text || text === known.get(session)) return;
      known.set(session, text);
      const bytes = new TextEncoder().encode(text);
      if (bytes.length > MAX_CLIPBOARD_BYTES) toast({ tone: "warning", title: t("clipboardTooLong") });
      else session.sendClipboard(bytes);
    },
    receive(session, text) {
      copy(text).then(() => known.set(session, text), warnOfRefusal);
    },
  };
}
