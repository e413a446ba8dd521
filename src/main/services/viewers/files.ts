import { IsardError } from "../../../common/errors";
import { escapeHtml } from "../../isardvdi/v3/escaping";
import { authority } from "../../system/network/hosts";
import type { ViewerFile, ViewerProcessState } from "./launch";
import { spiceProxyOf } from "./spice-proxy";

/** Timeout of the SPICE connection. remote-viewer itself waits for minutes when a firewall drops its packets. */
const SPICE_CONNECT_TIMEOUT_MS = 20_000;
/** A remote-viewer that prints nothing, as on Windows, counts as started after this time if it has read its file. */
const SILENT_START_MS = 2500;
/** How long an RDP client gets to read its file. None reports when it has, and macOS may have to start one first. */
const RDP_READ_MS = { darwin: 10_000, other: 3000 };

export function spiceFile(original: string, desktopName: string): ViewerFile {
  // `title` has the name HTML-escaped on server 16, and without apostrophes on 17. A line break would start a new key.
  const escaped = escapeHtml(desktopName);
  const title = original.includes(`title=${escaped}`) ? escaped : desktopName.replaceAll("'", "");
  const content = original
    .replace(`title=${title}`, () => `title=${desktopName.replace(/[\r\n\\]+/g, " ")}`)
    .replace(/^\[virt-viewer\]\r?\n/m, "$&delete-this-file=1\n");
  const address = spiceProxyOf(content);
  const proxy = address ? authority(address) : "its proxy";
  const isUp = ({ output, elapsedMs, fileDeleted }: ViewerProcessState): boolean => {
    if (output.includes("main channel: opened")) return true;
    const connectError = /main channel: failed to connect (.*)/.exec(output)?.[1];
    if (connectError) throw new IsardError("spice-blocked", { proxy, reason: connectError.replace(/.*: /, "") });
    const failure =
      /(?:main channel: (auth failure.*|closed)|virt-viewer-WARNING.*(Invalid file|Channel error.*))/.exec(output);
    if (failure)
      throw new IsardError("viewer-failed", { program: "remote-viewer", reason: failure[1] ?? failure[2] ?? "" });
    if (!output.includes("virt-viewer-DEBUG"))
      return elapsedMs > (fileDeleted ? SILENT_START_MS : SPICE_CONNECT_TIMEOUT_MS);
    if (elapsedMs > SPICE_CONNECT_TIMEOUT_MS) throw new IsardError("spice-blocked", { proxy, reason: "no answer" });
    return false;
  };
  return { extension: "vv", content, isUp };
}

export function rdpFile(original: string, platform: NodeJS.Platform): ViewerFile {
  // Repair the server's default `audiomode:i: value:0`, since FreeRDP refuses a file with a malformed number.
  const content = original.replace(/^([^:\r\n]+:i:)\s*value:/gm, "$1");
  return {
    extension: "rdp",
    content,
    // mstsc may read its file only after the user has answered its security dialogs.
    keep: platform === "win32",
    isUp: ({ elapsedMs }) => elapsedMs > RDP_READ_MS[platform === "darwin" ? "darwin" : "other"],
  };
}
