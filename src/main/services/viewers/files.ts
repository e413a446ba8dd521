import { IsardError } from "../../../common/errors";
import type { ViewerFile, ViewerProcessState } from "./launch";

/** A port that a firewall drops never answers, so remote-viewer would wait for minutes. */
const SPICE_CONNECT_MS = 20_000;
/** Where remote-viewer prints nothing, as on Windows, staying up this long with its file read has to do. */
const SILENT_MS = 2500;
/** No RDP client tells when it has read its file, and macOS may have to start one first. */
const RDP_READ_MS = { darwin: 10_000, other: 3000 };

export function spiceFile(sent: string, desktopName: string): ViewerFile {
  // The server puts the name in `title` unescaped, less its apostrophes, so a line break in it would start a new key.
  const title = desktopName.replaceAll("'", "");
  const content = sent
    .replace(`title=${title}`, () => `title=${title.replace(/[\r\n\\]+/g, " ")}`)
    .replace(/^\[virt-viewer\]\r?\n/m, "$&delete-this-file=1\n");
  const proxy = /^proxy=(?:\w+:\/\/)?(.*)$/m.exec(content)?.[1] ?? "its proxy";
  const isUp = ({ output, elapsedMs, consumed }: ViewerProcessState): boolean => {
    if (output.includes("main channel: opened")) return true;
    const refusal = /main channel: failed to connect (.*)/.exec(output)?.[1];
    if (refusal) throw new IsardError("spice-blocked", { proxy, reason: refusal.replace(/.*: /, "") });
    const failure =
      /(?:main channel: (auth failure.*|closed)|virt-viewer-WARNING.*(Invalid file|Channel error.*))/.exec(output);
    if (failure)
      throw new IsardError("viewer-failed", { program: "remote-viewer", reason: failure[1] ?? failure[2] ?? "" });
    if (!output.includes("virt-viewer-DEBUG")) return elapsedMs > (consumed ? SILENT_MS : SPICE_CONNECT_MS);
    if (elapsedMs > SPICE_CONNECT_MS) throw new IsardError("spice-blocked", { proxy, reason: "no answer" });
    return false;
  };
  return { extension: "vv", content, isUp };
}

export function rdpFile(sent: string, platform: NodeJS.Platform): ViewerFile {
  // The server's default has `audiomode:i: value:0`, and FreeRDP refuses a file with a number that it cannot read.
  const content = sent.replace(/^([^:\r\n]+:i:)\s*value:/gm, "$1");
  return {
    extension: "rdp",
    content,
    isUp: ({ elapsedMs }) => elapsedMs > RDP_READ_MS[platform === "darwin" ? "darwin" : "other"],
  };
}
