import { useEffect, useState } from "react";

/** Returns a signal that aborts when the component unmounts. */
export function useUnmountSignal(): AbortSignal {
  const [controller] = useState(() => new AbortController());
  // A layout effect would also be cleaned up when a Suspense boundary hides the component.
  useEffect(() => () => controller.abort(), [controller]);
  return controller.signal;
}
