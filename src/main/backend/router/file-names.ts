/** A name to propose for a saved file. It replaces the characters that Windows forbids. */
export function safeFileName(name: string): string {
  return name.replace(/[\p{Cc}<>:"/\\|?*]/gu, "-");
}
