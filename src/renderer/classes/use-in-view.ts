import { type RefObject, useEffect, useState } from "react";

/** What only flies past in a scroll never counts as seen. */
const DEBOUNCE_MS = 200;

/** False too while another tab is in front, or the window is hidden. */
export function useInView(element: RefObject<HTMLElement | null>): boolean {
  const [isInView, setInView] = useState(false);
  useEffect(() => {
    let intersects = false;
    let timer: number | undefined;
    const update = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(() => setInView(intersects && !document.hidden), DEBOUNCE_MS);
    };
    const observer = new IntersectionObserver((entries) => {
      intersects = entries.at(-1)?.isIntersecting === true;
      update();
    });
    if (element.current) observer.observe(element.current);
    document.addEventListener("visibilitychange", update);
    return () => {
      clearTimeout(timer);
      observer.disconnect();
      document.removeEventListener("visibilitychange", update);
    };
  }, [element]);
  return isInView;
}
