/** Reads a file up to one byte past the limit, which is enough for the service to refuse it. */
export function readBase64(file: File, maxBytes: number): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file.slice(0, maxBytes + 1));
  });
}
