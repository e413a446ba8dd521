import { ChevronDown, Search } from "lucide-react";
import { type ComponentProps, type ReactNode, useId } from "react";
import { classNames } from "./class-names";
import styles from "./fields.module.css";
import { useValidationMessage } from "./use-validation-message";

interface FieldProps {
  label: string;
  hint?: ReactNode;
  error?: string;
}

/** Like the element's own props, but `onChange` gets the value. */
type ValueProps<Tag extends "input" | "textarea" | "select", Value> = Omit<
  ComponentProps<Tag>,
  "onChange" | "value"
> & {
  value: Value;
  onChange: (value: Value) => void;
};

interface ControlProps {
  id: string;
  "aria-describedby"?: string;
  "aria-invalid"?: boolean;
}

/** A label, a hint and an error around any control. */
export function FormField({
  label,
  hint,
  error: given,
  value,
  children,
}: FieldProps & { value: string; children: (control: ControlProps) => ReactNode }): ReactNode {
  const id = useId();
  const validation = useValidationMessage(value);
  const error = given || validation.text;
  const note = error || hint;
  return (
    <div className={styles.field} onInvalid={validation.onInvalid}>
      <label className={styles.label} htmlFor={id}>
        {label}
      </label>
      {children({ id, "aria-describedby": note ? `${id}-note` : undefined, "aria-invalid": error ? true : undefined })}
      {note && (
        <p id={`${id}-note`} className={error ? styles.error : styles.hint}>
          {note}
        </p>
      )}
    </div>
  );
}

export function FieldGroup({ label, hint, children }: Omit<FieldProps, "error"> & { children: ReactNode }): ReactNode {
  return (
    <fieldset className={styles.field}>
      <legend className={styles.label}>{label}</legend>
      {children}
      {hint && <p className={styles.hint}>{hint}</p>}
    </fieldset>
  );
}

export function Input({ onChange, className, ...rest }: ValueProps<"input", string>): ReactNode {
  return (
    <input
      className={classNames(styles.input, className)}
      spellCheck={false}
      onChange={(event) => onChange(event.target.value)}
      {...rest}
    />
  );
}

/** A labelled input for text, passwords or numbers. The value is always a string. */
export function TextField({ label, hint, error, ...input }: FieldProps & ValueProps<"input", string>): ReactNode {
  return (
    <FormField {...{ label, hint, error }} value={input.value}>
      {(control) => <Input {...control} {...input} />}
    </FormField>
  );
}

export function TextArea({
  label,
  hint,
  error,
  onChange,
  ...rest
}: FieldProps & ValueProps<"textarea", string>): ReactNode {
  return (
    <FormField {...{ label, hint, error }} value={rest.value}>
      {(control) => (
        <textarea
          className={styles.input}
          rows={2}
          onChange={(event) => onChange(event.target.value)}
          {...control}
          {...rest}
        />
      )}
    </FormField>
  );
}

export function SearchInput({ label, ...input }: { label: string } & ValueProps<"input", string>): ReactNode {
  return (
    <div className={classNames(styles.adorned, styles.search)}>
      <Search aria-hidden />
      <Input type="search" aria-label={label} placeholder={label} {...input} />
    </div>
  );
}

export interface SelectOption<Value extends string = string> {
  value: Value;
  label: string;
  disabled?: boolean;
}

type SelectProps<Value extends string> = ValueProps<"select", Value> & { options: readonly SelectOption<Value>[] };

/** A drop-down list without a visible label. It needs an `aria-label`. */
export function Select<Value extends string>({ options, onChange, ...rest }: SelectProps<Value>): ReactNode {
  return (
    <div className={classNames(styles.adorned, styles.select)}>
      <select className={styles.input} onChange={(event) => onChange(event.target.value as Value)} {...rest}>
        {options.map(({ value, label, disabled }) => (
          <option key={value} value={value} disabled={disabled}>
            {label}
          </option>
        ))}
      </select>
      <ChevronDown aria-hidden />
    </div>
  );
}

export function SelectField<Value extends string>({
  label,
  hint,
  error,
  ...select
}: FieldProps & SelectProps<Value>): ReactNode {
  return (
    <FormField {...{ label, hint, error }} value={select.value}>
      {(control) => <Select<Value> {...control} {...select} />}
    </FormField>
  );
}
