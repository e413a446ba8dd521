import { useState } from "react";

/** The props that connect a control to one value of a form. */
export interface FieldBinding<Value> {
  value: Value;
  onChange: (value: Value) => void;
}

export interface FormState<Values> {
  values: Values;
  /** Only the values that the user has edited. */
  edited: Partial<Values>;
  field: <Key extends keyof Values>(key: Key) => FieldBinding<Values[Key]>;
  reset: () => void;
}

/** The values of a form. A field follows its default until the user edits it, so defaults may load late or change. */
export function useFormValues<Values extends object>(
  defaults: Values,
  initialEdits: Partial<Values> = {},
): FormState<Values> {
  const [edited, setEdited] = useState(initialEdits);
  const values = { ...defaults, ...edited };
  return {
    values,
    edited,
    field: (key) => ({ value: values[key], onChange: (value) => setEdited((last) => ({ ...last, [key]: value })) }),
    reset: () => setEdited({}),
  };
}
