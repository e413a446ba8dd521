import { X } from "lucide-react";
import { Toast as RadixToast } from "radix-ui";
import { createContext, type ReactNode, useCallback, useContext, useEffect, useMemo, useRef, useState } from "react";
import { useLabels } from "../i18n";
import { Button, IconButton } from "./button";
import { type Tone, ToneIcon } from "./feedback";
import { publishHeight, TimedToast } from "./timed-toast";
import styles from "./toast.module.css";

export interface Toast {
  title: string;
  body?: string;
  /** Lines between the title and the body, such as one for each desktop that failed. */
  details?: string[];
  tone?: Tone;
  action?: { label: string; run: () => void };
  /** Whether it stays after the user has signed out. It must then hold nothing about them. */
  outlastsSignOut?: boolean;
  /** Whether it says that the session has ended, and so goes once the user has signed in again. */
  endsAtSignIn?: boolean;
}

/** Shows a toast. It is removed when one of `signals` aborts. */
type ShowToast = (toast: Toast, signals?: AbortSignal[]) => void;

const SHOWN_AT_ONCE = 4;
const BRIEF_MS = 5000;
const LONG_MS = 20_000;

const ToastContext = createContext<ShowToast>(() => {
  throw new Error("A toast needs a ToastHost above it");
});

export function ToastHost({ children }: { children: ReactNode }): ReactNode {
  const t = useLabels("components");
  const [toasts, setToasts] = useState<(Toast & { id: number })[]>([]);
  const lastId = useRef(0);
  const show = useCallback<ShowToast>((toast, signals = []) => {
    if (signals.some(({ aborted }) => aborted)) return;
    const id = ++lastId.current;
    const remove = (): void => setToasts((all) => all.filter((other) => other.id !== id));
    for (const signal of signals) signal.addEventListener("abort", remove);
    // A new toast replaces an identical one, since a failed task and its call report the same error.
    const differs = (other: Toast): boolean =>
      other.title !== toast.title || other.body !== toast.body || String(other.details) !== String(toast.details);
    setToasts((all) => [...all.filter(differs), { ...toast, id }].slice(-SHOWN_AT_ONCE));
  }, []);
  return (
    <RadixToast.Provider label={t("notification")}>
      <ToastContext value={show}>{children}</ToastContext>
      {toasts.map(({ id, title, body, details, tone = "info", action }) => (
        <TimedToast
          key={id}
          duration={tone === "danger" || tone === "warning" || action ? LONG_MS : BRIEF_MS}
          onClose={() => setToasts((all) => all.filter((toast) => toast.id !== id))}
        >
          <ToneIcon tone={tone} />
          <div className={styles.text}>
            <RadixToast.Title className={styles.title}>{title}</RadixToast.Title>
            {details && (
              <div className={styles.details}>
                {details.map((line) => (
                  <p key={line}>{line}</p>
                ))}
              </div>
            )}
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

interface ToastScopeProps {
  /** A number that changes with the user. */
  epoch: number;
  isSignedIn: boolean;
  children: ReactNode;
}

/** Owns the toasts of one user. When the user changes they are removed, and those of calls that end later are dropped. */
export function ToastScope({ epoch, isSignedIn, children }: ToastScopeProps): ReactNode {
  const show = useContext(ToastContext);
  const userLeft = useMemo(() => new AbortController(), [epoch]);
  useEffect(() => () => userLeft.abort(), [userLeft]);
  const nextSignIn = useRef(new AbortController());
  useEffect(() => {
    if (isSignedIn) return;
    return () => {
      nextSignIn.current.abort();
      nextSignIn.current = new AbortController();
    };
  }, [isSignedIn]);
  const showInScope = useCallback<ShowToast>(
    (toast) => {
      if (toast.outlastsSignOut) show(toast, []);
      else show(toast, toast.endsAtSignIn ? [userLeft.signal, nextSignIn.current.signal] : [userLeft.signal]);
    },
    [show, userLeft],
  );
  return <ToastContext value={showInScope}>{children}</ToastContext>;
}
