import { useQueryClient } from "@tanstack/react-query";
import { useMemo } from "react";
import type { WizardValues } from "./values";

/** What the user has entered in the wizard. */
export interface Draft {
  edited: Partial<WizardValues>;
  stepIndex: number;
  publishedSeedUrl?: string;
}

/** Without `build`, these act on the form's draft. With it, they act on the draft that the named build began from. */
interface Drafts {
  read(build?: string): Draft;
  write(draft: Draft | undefined, build?: string): void;
}

const KEY = "template-wizard-draft";
const EMPTY: Draft = { edited: {}, stepIndex: 0 };

/** Returns the wizard's drafts. They are in the query cache, so they outlast the page but not a sign-out. */
export function useDrafts(): Drafts {
  const queryClient = useQueryClient();
  return useMemo(() => {
    queryClient.setQueryDefaults([KEY], { gcTime: Infinity });
    return {
      read: (build = "") => queryClient.getQueryData([KEY, build]) ?? EMPTY,
      write: (draft, build = "") => void queryClient.setQueryData([KEY, build], draft ?? EMPTY),
    };
  }, [queryClient]);
}
