import { Toast as RadixToast } from "radix-ui";
import { type ReactNode, useEffect, useEffectEvent, useRef } from "react";
import styles from "./toast.module.css";

interface TimedToastProps {
  duration: number;
  onClose: () => void;
  children: ReactNode;
}

/**
 * A toast that closes after `duration`, unless it is being read or the window is in the background. It has its own
 * timer, since Radix's stays paused for every later toast once one has been closed with the pointer.
 */
export function TimedToast({ duration, onClose, children }: TimedToastProps): ReactNode {
  const element = useRef<HTMLLIElement>(null);
  const expire = useEffectEvent(() => {
    const isBeingRead = element.current?.matches(":hover, :focus-within");
    if (document.hasFocus() && !isBeingRead) onClose();
  });
  useEffect(() => {
    const timer = setInterval(expire, duration);
    return () => clearInterval(timer);
  }, [duration]);
  return (
    <RadixToast.Root ref={element} className={styles.toast} duration={Infinity} onOpenChange={onClose}>
      {children}
    </RadixToast.Root>
  );
}

/** A ref that keeps the toasts' height in `--toasts-height`, so that the page can leave them that room. */
export function publishHeight(viewport: HTMLOListElement): () => void {
  const { style } = document.documentElement;
  const resizes = new ResizeObserver(() => style.setProperty("--toasts-height", `${viewport.offsetHeight}px`));
  resizes.observe(viewport);
  return () => resizes.disconnect();
}
