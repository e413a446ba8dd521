/** Has the browser save a text as a file. It is for `isard ui`, which has no save dialog. */
export function download(fileName: string, content: string, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}
