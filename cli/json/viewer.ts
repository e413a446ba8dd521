import type { Named } from "../../src/common/model";
import type { Viewer } from "../../src/common/viewers";

/** The `--json` fields of a desktop that was opened in a viewer. */
export function openedViewerJson({ id, name }: Named, viewer: Viewer): object {
  return { id, name, viewer };
}
