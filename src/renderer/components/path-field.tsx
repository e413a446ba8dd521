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

/** A field for a path on this computer. It has no Browse button in a browser, which hides paths from pages. */
export function PathField({ label, hint, kinds, ...input }: PathFieldProps): ReactNode {
  const t = useLabels("components");
  const { isNative } = useAppInfo();
  const { app } = useTRPCClient();
  const showError = useShowError();
  const browse = (kind: Kind): void => {
    app.pickPaths.mutate({ kind }).then(([path]) => path && input.onChange(path), showError);
  };
  return (
    <FormField label={label} hint={hint} value={input.value}>
      {(control) => (
        <div className={styles.beside}>
          <Input {...control} {...input} onChange={(path) => input.onChange(unquote(path))} />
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
