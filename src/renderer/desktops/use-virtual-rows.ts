import { useVirtualizer } from "@tanstack/react-virtual";
import { useCallback, useSyncExternalStore } from "react";

export interface VirtualRows {
  first: number;
  /** One past the last. */
  end: number;
  /** The height, in pixels, of the rows left out. */
  above: number;
  below: number;
}

/** The rows in view, and one more each way so that Tab can move on, of a list whose rows have one height. */
export function useVirtualRows(scroller: HTMLElement, count: number, rowHeight: number): VirtualRows {
  const rows = useVirtualizer({
    count,
    getScrollElement: () => scroller,
    estimateSize: () => rowHeight,
    initialRect: { width: 0, height: innerHeight - 2 * rowHeight },
    initialOffset: () => scroller.scrollTop,
    overscan: 1,
    useFlushSync: false,
  }).getVirtualItems();
  const first = rows[0]?.index ?? 0;
  const end = first + rows.length;
  return { first, end, above: first * rowHeight, below: (count - end) * rowHeight };
}

/** How many things of `width` fit across the element's content. */
export function useColumnCount(element: HTMLElement, width: number, gap: number): number {
  const subscribe = useCallback(
    (listener: () => void) => {
      const observer = new ResizeObserver(listener);
      observer.observe(element);
      return () => observer.disconnect();
    },
    [element],
  );
  return useSyncExternalStore(subscribe, () => {
    const available = element.clientWidth - 2 * Number.parseFloat(getComputedStyle(element).paddingLeft);
    return Math.max(1, Math.floor((available + gap) / (width + gap)) || 1);
  });
}
