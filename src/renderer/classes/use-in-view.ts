import { type RefObject, useEffect, useState } from "react";

/** How long a change of visibility must last to count. It keeps fast scrolling from opening consoles. */
const DEBOUNCE_MS = 200;

/** Whether the element is visible: scrolled into view, in the front tab, in a window that is not hidden. */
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
