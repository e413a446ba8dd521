import { escapeHtml, page } from "../http/html";

/** The one page of a demo guest's web server. */
export function guestPage(desktopName: string, port: number): string {
  return page(desktopName, `<p>This page comes from port ${port} of ${escapeHtml(desktopName)}.</p>`);
}
