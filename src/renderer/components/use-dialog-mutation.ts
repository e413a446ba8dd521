import { type UseMutationOptions, type UseMutationResult, useMutation } from "@tanstack/react-query";
import { useLabels } from "../i18n";
import { useToast } from "./toast";
import { useUnmountSignal } from "./use-unmount-signal";

interface DialogMutationOptions<Input, Output> extends UseMutationOptions<Output, unknown, Input> {
  /** Whether the service undoes its work when it is cancelled. If not, the user is told that some may be done. */
  isUndone?: boolean;
}

/** The mutation of a dialog. Closing the dialog cancels the call, and `onSuccess` then never runs. */
export function useDialogMutation<Input, Output>(
  call: (input: Input, options: { signal: AbortSignal }) => Promise<Output>,
  { isUndone, ...options }: NoInfer<DialogMutationOptions<Input, Output>>,
): UseMutationResult<Output, unknown, Input> {
  const t = useLabels("components");
  const toast = useToast();
  const signal = useUnmountSignal();
  const mutationFn = (input: Input): Promise<Output> =>
    call(input, { signal }).catch((error: unknown) => {
      if (signal.aborted && !isUndone) toast({ title: t("cancelled"), body: t("cancelledLate") });
      throw error;
    });
  return useMutation({ ...options, mutationFn });
}
