import { useQuery } from "@tanstack/react-query";
import { Upload } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { MAX_PICTURE_BYTES } from "../../common/limits";
import type { Picture } from "../../common/model";
import type { Desktop } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import { Button, FieldGroup, FlexRow, FormDialog, Loaded, Muted, readBase64, useDialogMutation } from "../components";
import { useLabels } from "../i18n";
import styles from "./pictures.module.css";
import { usePicture } from "./use-picture";

export function PictureDialog({ desktop, onClose }: { desktop: Desktop; onClose: () => void }): ReactNode {
  const t = useLabels("pictures");
  const { pictures } = useTRPCClient();
  const stock = useQuery(useTRPC().pictures.stock.queryOptions());
  const fileInput = useRef<HTMLInputElement>(null);
  const currentId = desktop.picture?.type === "stock" ? desktop.picture.id : undefined;
  // The choice is a stock picture's id, or a file to upload.
  const [choice, setChoice] = useState<string | File | undefined>(currentId);
  const save = async (chosen: string | File, options: { signal: AbortSignal }): Promise<void> => {
    const source =
      typeof chosen === "string"
        ? { stock: chosen }
        : { fileName: chosen.name, base64: await readBase64(chosen, MAX_PICTURE_BYTES) };
    await pictures.change.mutate({ id: desktop.id, source }, options);
  };
  const change = useDialogMutation(save, { onSuccess: onClose });
  return (
    <FormDialog
      wide
      title={t("title", { name: desktop.name })}
      submitLabel={t("save")}
      canSubmit={choice !== currentId}
      busy={change.isPending}
      error={change.error}
      onSubmit={() => choice && change.mutate(choice)}
      onClose={onClose}
    >
      <FieldGroup label={t("own")} hint={t("ownHint")}>
        <FlexRow>
          <Button icon={Upload} onClick={() => fileInput.current?.click()}>
            {t("chooseFile")}
          </Button>
          {choice instanceof File && <Muted>{choice.name}</Muted>}
        </FlexRow>
        <input
          ref={fileInput}
          hidden
          type="file"
          accept="image/jpeg,image/png,image/gif"
          onChange={({ target }) => {
            setChoice(target.files?.[0] ?? choice);
            // Clear the input, or choosing the same file again would fire no event.
            target.value = "";
          }}
        />
      </FieldGroup>
      <FieldGroup label={t("stock")}>
        <Loaded query={stock}>
          {(all) => (
            <div className={styles.grid}>
              {all.map((picture, index) => (
                <StockOption
                  key={picture.id}
                  picture={picture}
                  label={t("numbered", { number: index + 1 })}
                  checked={choice === picture.id}
                  onChoose={setChoice}
                />
              ))}
            </div>
          )}
        </Loaded>
      </FieldGroup>
    </FormDialog>
  );
}

interface StockOptionProps {
  picture: Picture;
  label: string;
  checked: boolean;
  onChoose: (id: string) => void;
}

function StockOption({ picture, label, checked, onChoose }: StockOptionProps): ReactNode {
  const url = usePicture(picture);
  return (
    <label className={styles.option}>
      {url && <img src={url} alt="" />}
      <input type="radio" name="picture" aria-label={label} checked={checked} onChange={() => onChoose(picture.id)} />
    </label>
  );
}
