import { Dialog as RadixDialog } from "radix-ui";
import { type FormEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { useLabels } from "../i18n";
import { Button } from "./button";
import { classNames } from "./class-names";
import styles from "./dialog.module.css";
import { ErrorBanner, wasCancelled } from "./feedback";

interface DialogProps {
  title: string;
  description?: ReactNode;
  wide?: boolean;
  className?: string;
  onClose: () => void;
  children?: ReactNode;
}

interface DialogFrameProps extends DialogProps {
  footer: ReactNode;
  onSubmit?: (event: FormEvent) => void;
}

function DialogFrame(props: DialogFrameProps): ReactNode {
  const { title, description, wide, className, onClose, children, footer, onSubmit } = props;
  // The element that gets the focus back on close. Radix would return it only to a trigger of its own.
  const [opener] = useState(focusedControl);
  const content = (
    <>
      <div className={styles.header}>
        <RadixDialog.Title className={styles.title}>{title}</RadixDialog.Title>
        {description && <RadixDialog.Description className={styles.description}>{description}</RadixDialog.Description>}
      </div>
      <div ref={onSubmit && focusFirstFieldWhenLoaded} className={styles.body}>
        {children}
      </div>
      <div className={styles.footer}>{footer}</div>
    </>
  );
  return (
    <RadixDialog.Root open onOpenChange={onClose}>
      <RadixDialog.Portal>
        <RadixDialog.Overlay className={styles.overlay}>
          <RadixDialog.Content
            className={classNames(styles.dialog, wide && styles.wide, className)}
            {...(description ? {} : { "aria-describedby": undefined })}
            // A click outside does not close the dialog, since that would lose what was typed.
            onInteractOutside={(event) => event.preventDefault()}
            // Escape closes the dialog here too. Radix sends it only to the newest layer, which may be a toast.
            onKeyDown={(event) => event.key === "Escape" && !event.defaultPrevented && onClose()}
            onCloseAutoFocus={() => opener?.focus()}
          >
            {onSubmit ? (
              <form className={styles.form} onSubmit={onSubmit}>
                {content}
              </form>
            ) : (
              content
            )}
          </RadixDialog.Content>
        </RadixDialog.Overlay>
      </RadixDialog.Portal>
    </RadixDialog.Root>
  );
}

/** Moves the focus from Cancel to the first field once a form has loaded, unless the user has pressed a key. */
function focusFirstFieldWhenLoaded(body: HTMLElement | null): (() => void) | undefined {
  const firstField = (): HTMLElement | null | undefined => body?.querySelector("input, select, textarea");
  if (!body || firstField()) return;
  const observer = new MutationObserver(() => {
    const field = firstField();
    field?.focus();
    if (field) stop();
  });
  const stop = (): void => {
    observer.disconnect();
    removeEventListener("keydown", stop, true);
  };
  observer.observe(body, { childList: true, subtree: true });
  addEventListener("keydown", stop, true);
  return stop;
}

/** Returns the focused element. For a menu item, which is about to be removed, it returns the menu's button. */
function focusedControl(): HTMLElement | null {
  const focused = document.activeElement;
  const trigger = focused?.closest("[role=menu]")?.getAttribute("aria-labelledby");
  return trigger ? document.getElementById(trigger) : focused instanceof HTMLElement ? focused : null;
}

/** A modal dialog, open while it is rendered. The default footer is a Close button. */
export function Dialog({ footer, ...dialog }: DialogProps & { footer?: ReactNode }): ReactNode {
  const t = useLabels("components");
  return <DialogFrame {...dialog} footer={footer ?? <Button onClick={dialog.onClose}>{t("close")}</Button>} />;
}

interface FormDialogProps extends DialogProps {
  submitLabel: string;
  cancelLabel?: string;
  busy?: boolean;
  canSubmit?: boolean;
  /** The error of a failed call. It is shown above the buttons, and the fields keep their values. */
  error?: unknown;
  onSubmit: () => void;
}

export function FormDialog(props: FormDialogProps): ReactNode {
  const { submitLabel, cancelLabel, busy, canSubmit = true, error, onSubmit, children, ...dialog } = props;
  const t = useLabels("components");
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    event.stopPropagation();
    if (canSubmit && !busy) onSubmit();
  };
  const footer = (
    <>
      <Button onClick={dialog.onClose}>{cancelLabel ?? t("cancel")}</Button>
      <Button type="submit" variant="primary" busy={busy} disabled={!canSubmit}>
        {submitLabel}
      </Button>
    </>
  );
  return (
    <DialogFrame {...dialog} footer={footer} onSubmit={submit}>
      {children}
      <FormError error={error} />
    </DialogFrame>
  );
}

/** A form's error banner. It scrolls into view, since it is at the end of a form that may be long. */
function FormError({ error }: { error: unknown }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (error) box.current?.scrollIntoView({ block: "nearest" });
  }, [error]);
  if (!error || wasCancelled(error)) return null;
  return (
    <div ref={box}>
      <ErrorBanner error={error} />
    </div>
  );
}
