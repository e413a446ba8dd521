import { useVirtualizer } from "@tanstack/react-virtual";
import { useCallback, useSyncExternalStore } from "react";

export interface VirtualRows {
  first: number;
  /** The index after the last rendered row. */
  end: number;
  /** The height, in pixels, of the rows left out. */
  above: number;
  below: number;
}

/** Returns the visible rows of a list with one row height, plus one at each end so that Tab can reach it. */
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

/** Returns how many columns of `width` pixels fit in the element. */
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
