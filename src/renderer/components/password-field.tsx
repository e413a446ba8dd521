import { Eye, EyeOff } from "lucide-react";
import { type ComponentProps, type ReactNode, useState } from "react";
import { useLabels } from "../i18n";
import { IconButton } from "./button";
import { FormField, Input, type TextField } from "./fields";
import styles from "./fields.module.css";

/** A field for setting a password, with a button that reveals it. */
export function PasswordField({ label, hint, error, ...input }: ComponentProps<typeof TextField>): ReactNode {
  const t = useLabels("components");
  const [shown, setShown] = useState(false);
  return (
    <FormField {...{ label, hint, error }} value={input.value}>
      {(control) => (
        <div className={styles.beside}>
          <Input {...control} type={shown ? "text" : "password"} autoComplete="new-password" {...input} />
          <IconButton
            icon={shown ? EyeOff : Eye}
            label={t(shown ? "hidePassword" : "showPassword")}
            onClick={() => setShown(!shown)}
          />
        </div>
      )}
    </FormField>
  );
}
