import * as z from "zod/mini";
import { VIEWERS, type Viewer } from "../../../common/viewers";
import type { FileFormat } from "../../system/storage";

export interface ViewerChoices {
  /** The viewer that the user chose for each desktop, oldest first. */
  choices: { desktopId: string; viewer: Viewer }[];
}

const MAX_CHOICES = 200;

const schema = z.object({ choices: z.array(z.object({ desktopId: z.string(), viewer: z.enum(VIEWERS) })) });

export const VIEWER_CHOICES: FileFormat<ViewerChoices> = {
  name: "viewers.json",
  // Format 2 adds the viewer `browser-rdp`, so a file of format 1 needs no change.
  format: 2,
  parse: (stored) => schema.parse(stored),
  empty: () => ({ choices: [] }),
};

export function withChoice({ choices }: ViewerChoices, desktopId: string, viewer: Viewer): ViewerChoices {
  return {
    choices: [...choices.filter((choice) => choice.desktopId !== desktopId), { desktopId, viewer }].slice(-MAX_CHOICES),
  };
}
