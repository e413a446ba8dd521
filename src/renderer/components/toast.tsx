import { X } from "lucide-react";
import { Toast as RadixToast } from "radix-ui";
import { createContext, type ReactNode, useCallback, useContext, useRef, useState } from "react";
import { errorData } from "../api/errors";
import { useErrorText, useLabels } from "../i18n";
import { Button, IconButton } from "./button";
import { type Tone, ToneIcon, wasCancelled } from "./feedback";
import { publishHeight, TimedToast } from "./timed-toast";
import styles from "./toast.module.css";

export interface Toast {
  title: string;
  body?: string;
  tone?: Tone;
  action?: { label: string; run: () => void };
}

const SHOWN_AT_ONCE = 4;
const BRIEF_MS = 5000;
const LONG_MS = 20_000;

const ToastContext = createContext<(toast: Toast) => void>(() => {
  throw new Error("A toast needs a ToastHost above it");
});

export function ToastHost({ children }: { children: ReactNode }): ReactNode {
  const t = useLabels("components");
  const [toasts, setToasts] = useState<(Toast & { id: number })[]>([]);
  const lastId = useRef(0);
  const show = useCallback((toast: Toast) => {
    const id = ++lastId.current;
    // A new toast replaces an identical one, since a failed task and its call report the same error.
    const differs = (other: Toast): boolean => other.title !== toast.title || other.body !== toast.body;
    setToasts((all) => [...all.filter(differs), { ...toast, id }].slice(-SHOWN_AT_ONCE));
  }, []);
  return (
    <RadixToast.Provider label={t("notification")}>
      <ToastContext value={show}>{children}</ToastContext>
      {toasts.map(({ id, title, body, tone = "info", action }) => (
        <TimedToast
          key={id}
          duration={tone === "danger" || tone === "warning" || action ? LONG_MS : BRIEF_MS}
          onClose={() => setToasts((all) => all.filter((toast) => toast.id !== id))}
        >
          <ToneIcon tone={tone} />
          <div className={styles.text}>
            <RadixToast.Title className={styles.title}>{title}</RadixToast.Title>
            {body && <RadixToast.Description className={styles.body}>{body}</RadixToast.Description>}
            {action && (
              <RadixToast.Action asChild altText={action.label}>
                <Button size="small" className={styles.action} onClick={action.run}>
                  {action.label}
                </Button>
              </RadixToast.Action>
            )}
          </div>
          <RadixToast.Close asChild>
            <IconButton icon={X} size="small" label={t("close")} />
          </RadixToast.Close>
        </TimedToast>
      ))}
      <RadixToast.Viewport
        ref={publishHeight}
        className={styles.viewport}
        label={t("notifications", { hotkey: "{hotkey}" })}
      />
    </RadixToast.Provider>
  );
}

export function useToast(): (toast: Toast) => void {
  return useContext(ToastContext);
}

/** Returns a function that shows an error as a toast. It shows nothing when the user cancelled. */
export function useShowError(): (error: unknown) => void {
  const toast = useToast();
  const errorText = useErrorText();
  return useCallback(
    (error) => {
      if (wasCancelled(error)) return;
      const { cause, next } = errorText(errorData(error));
      toast({ tone: "danger", title: cause, body: next });
    },
    [toast, errorText],
  );
}
