import { useCallback } from "react";
import type { Named, Outputs } from "../../main/backend/contract";
import { errorData } from "../api/errors";
import { useFailureToast, useToast } from "../components";
import { wasCancelled } from "../components/feedback";

type BatchResults = Outputs["desktops"]["stop"];

/** Shows the failures of an action on `items` as one toast that names them. Resolves to the successful results. */
export function useBatchToasts(): (items: Named[], batch: Promise<BatchResults>) => Promise<BatchResults> {
  const toast = useToast();
  const failureToast = useFailureToast();
  return useCallback(
    async (items, batch) => {
      const results = await batch.catch((error: unknown) =>
        items.map(({ id, name }) => ({ id, name, error: errorData(error) })),
      );
      const failures = results.flatMap(({ error, ...item }) =>
        error && !wasCancelled(error) ? [{ ...item, error }] : [],
      );
      if (failures.length > 0) toast(failureToast(failures));
      return results.filter(({ error }) => !error);
    },
    [toast, failureToast],
  );
}
