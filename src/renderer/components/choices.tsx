import type { LucideIcon } from "lucide-react";
import { Switch as RadixSwitch, ToggleGroup } from "radix-ui";
import { type ReactNode, useId } from "react";
import styles from "./choices.module.css";
import { classNames } from "./class-names";
import { FieldGroup, type SelectOption } from "./fields";

interface ToggleProps {
  label: string;
  hint?: string;
  value: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => void;
}

function LabelText({ label, hint }: { label: string; hint?: string }): ReactNode {
  return (
    <span className={styles.text}>
      {label}
      {hint && <span className={styles.hint}>{hint}</span>}
    </span>
  );
}

/** A check box. With `labelHidden` only the box is shown, for a row of a list. */
export function Checkbox({
  label,
  hint,
  labelHidden,
  value,
  onChange,
  ...rest
}: ToggleProps & { labelHidden?: boolean }): ReactNode {
  return (
    <label className={styles.choice}>
      <input
        type="checkbox"
        checked={value}
        className={styles.box}
        aria-label={labelHidden ? label : undefined}
        onChange={(event) => onChange(event.target.checked)}
        {...rest}
      />
      {!labelHidden && <LabelText label={label} hint={hint} />}
    </label>
  );
}

/** An on/off switch, for a setting that takes effect at once. */
export function Switch({ label, hint, value, onChange, ...rest }: ToggleProps): ReactNode {
  const id = useId();
  return (
    <label className={styles.switchRow} htmlFor={id}>
      <LabelText label={label} hint={hint} />
      <RadixSwitch.Root id={id} className={styles.switch} checked={value} onCheckedChange={onChange} {...rest}>
        <RadixSwitch.Thumb className={styles.thumb} />
      </RadixSwitch.Root>
    </label>
  );
}

interface SingleChoiceProps<Value extends string, Extra> {
  label: string;
  value: Value | undefined;
  options: readonly (SelectOption<Value> & Extra)[];
  onChange: (value: Value) => void;
}

export function RadioCards<Value extends string>({
  label,
  value,
  options,
  onChange,
}: SingleChoiceProps<Value, { hint?: string }>): ReactNode {
  const name = useId();
  return (
    <FieldGroup label={label}>
      {options.map((option) => (
        <label key={option.value} className={classNames(styles.choice, styles.card)}>
          <input
            type="radio"
            className={styles.box}
            name={name}
            required
            disabled={option.disabled}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          <LabelText label={option.label} hint={option.hint} />
        </label>
      ))}
    </FieldGroup>
  );
}

/** A row of buttons that choose between views. An option with an icon shows only the icon. */
export function SegmentedControl<Value extends string>({
  label,
  value,
  options,
  onChange,
}: SingleChoiceProps<Value, { icon?: LucideIcon }>): ReactNode {
  return (
    <ToggleGroup.Root
      type="single"
      className={styles.segments}
      aria-label={label}
      value={value}
      onValueChange={(chosen) => chosen && onChange(chosen as Value)}
    >
      {options.map(({ icon: Icon, ...option }) => (
        <ToggleGroup.Item
          key={option.value}
          className={styles.segment}
          value={option.value}
          disabled={option.disabled}
          aria-label={option.label}
          title={Icon && option.label}
        >
          {Icon ? <Icon aria-hidden /> : option.label}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}
