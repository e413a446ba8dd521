import type { ReactNode } from "react";
import { useAppInfo } from "../api/app-info";
import { useTRPCClient } from "../api/trpc";
import { useLabels } from "../i18n";
import { Button } from "./button";
import { useShowError } from "./error-toast";
import { FormField, Input } from "./fields";
import styles from "./fields.module.css";
import { unquote } from "./unquote";

type Kind = "file" | "folder";

interface PathFieldProps {
  label: string;
  hint?: string;
  /** What can be picked. Each kind has its own button, since only macOS has one dialog for both. */
  kinds: readonly Kind[];
  required?: boolean;
  value: string;
  onChange: (path: string) => void;
}

/**
 * A field for a path on this computer. In Electron the path is picked, since the main process accepts no other. In a
 * browser, which hides paths from pages, it is typed.
 */
export function PathField({ label, hint, kinds, ...input }: PathFieldProps): ReactNode {
  const t = useLabels("components");
  const { isNative } = useAppInfo();
  const { app } = useTRPCClient();
  const showError = useShowError();
  const browse = (kind: Kind): void => {
    app.pickPaths.mutate({ kind }).then(([path]) => path && input.onChange(path), showError);
  };
  // The field is not `readOnly`, which would turn its validation off. A picked path can be deleted, but not edited.
  const edit = (text: string): void => {
    if (!isNative) input.onChange(unquote(text));
    else if (text.length < input.value.length) input.onChange("");
  };
  return (
    <FormField label={label} hint={hint} value={input.value}>
      {(control) => (
        <div className={styles.beside}>
          <Input {...control} {...input} aria-readonly={isNative} onChange={edit} />
          {isNative &&
            kinds.map((kind) => (
              <Button key={kind} onClick={() => browse(kind)}>
                {t(kinds.length > 1 ? kind : "browse")}
              </Button>
            ))}
        </div>
      )}
    </FormField>
  );
}
