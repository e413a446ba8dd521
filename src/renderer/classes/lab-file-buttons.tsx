import { useMutation } from "@tanstack/react-query";
import { FileUp } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { MAX_YAML_BYTES } from "../../common/limits";
import type { Outputs } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";
import { Button, download, ErrorBanner, FlexRow, readBase64, useToast } from "../components";
import { useLabels } from "../i18n";

export type LabDetails = Outputs["labs"]["get"];

/** A button that reads a lab file into a form, with the file's problems below it. `children` go beside it. */
export function OpenLabFile({
  onOpen,
  children,
}: {
  onOpen: (lab: LabDetails) => void;
  children?: ReactNode;
}): ReactNode {
  const t = useLabels("labs");
  const { labs } = useTRPCClient();
  const fileInput = useRef<HTMLInputElement>(null);
  const open = useMutation({
    mutationFn: async (file: File) =>
      labs.open.query({ name: file.name, base64: await readBase64(file, MAX_YAML_BYTES) }),
    onSuccess: (lab) => onOpen(lab),
  });
  return (
    <>
      <FlexRow>
        <Button size="small" icon={FileUp} busy={open.isPending} onClick={() => fileInput.current?.click()}>
          {`${t("openFile")}…`}
        </Button>
        {children}
        <input
          ref={fileInput}
          hidden
          type="file"
          accept=".yaml,.yml"
          aria-label={t("openFile")}
          onChange={({ target }) => {
            if (target.files?.[0]) open.mutate(target.files[0]);
            // The value is cleared so that the same file can be chosen again after it is corrected.
            target.value = "";
          }}
        />
      </FlexRow>
      <ErrorBanner error={open.error} />
    </>
  );
}

/** Returns a function that finishes saving a lab file: a browser downloads it, and a toast says so. */
export function useLabFileSaved(): (result: Outputs["labs"]["save"]) => void {
  const t = useLabels("labs");
  const toast = useToast();
  return (result) => {
    if (!result) return;
    if (result.text !== null) download(result.fileName, result.text, "application/yaml");
    toast({ tone: "success", title: t("savedFile", { file: result.fileName }) });
  };
}
