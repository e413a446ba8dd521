import { type FormEvent, useState } from "react";
import { useLabels } from "../i18n";

interface ValidationMessage {
  /** The message. It is cleared when the value changes. */
  text: string | undefined;
  /** The `onInvalid` handler for an element around the control. */
  onInvalid: (event: FormEvent) => void;
}

/** Explains why a value is invalid, in the app's language. The browser's own message would be in the browser's. */
export function useValidationMessage(value: string): ValidationMessage {
  const t = useLabels("validation");
  const [refused, setRefused] = useState<{ value: string; text: string }>();
  if (refused && refused.value !== value) setRefused(undefined);
  const explain = ({ validity, minLength, maxLength, min, max, type }: HTMLInputElement): string => {
    if (validity.badInput) return t("number");
    if (validity.valueMissing) return t("missing");
    if (validity.tooShort) return t("tooShort", { minLength });
    if (validity.tooLong) return t("tooLong", { maxLength });
    if (validity.rangeUnderflow) return t("tooSmall", { min: Number(min) });
    if (validity.rangeOverflow) return t("tooLarge", { max: Number(max) });
    if (validity.stepMismatch) return t("whole");
    return t(type === "url" ? "address" : "invalid");
  };
  const onInvalid = (event: FormEvent): void => {
    const control = event.target as HTMLInputElement;
    event.preventDefault();
    setRefused({ value, text: explain(control) });
    if (control.form?.querySelector(":is(input, select, textarea):invalid") === control) control.focus();
  };
  return { text: refused?.text, onInvalid };
}
