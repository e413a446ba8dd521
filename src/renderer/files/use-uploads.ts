import { useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { ByteStream } from "../../common/byte-stream";
import type { ErrorCode } from "../../common/errors";
import { useAppInfo } from "../api/app-info";
import { errorData } from "../api/errors";
import { useTRPC, useTRPCClient } from "../api/trpc";
import { useShowErrorAbout, useToast } from "../components";
import { useFormats, useLabels } from "../i18n";
import type { DroppedItem } from "./dropped";
import { joinPath } from "./paths";

export interface Upload {
  controller: AbortController;
  done: number;
  total: number;
}

export interface Uploads {
  running: Upload[];
  send(folder: string, dropped: DroppedItem[] | Promise<DroppedItem[]>): void;
}

interface LeftOutItem {
  path: string;
  error: unknown;
}

const FILE_ERRORS: ErrorCode[] = [
  "file-missing",
  "file-is-folder",
  "ssh-file-denied",
  "ssh-file-failed",
  "ssh-not-a-file",
];
const FIRST_NAME = /^[^/]+/;
const MAX_LISTED = 20;
const READ_BYTES = 512 * 1024;
const FILES_AT_ONCE = 6;

/** Uploads files to a guest. Each file is a task, which goes on when the terminal is closed. */
export function useUploads(desktopId: string): Uploads {
  const t = useLabels("files");

  const trpc = useTRPC();
  const { files } = useTRPCClient().ssh;
  const queries = useQueryClient();

  const toast = useToast();
  const formats = useFormats();
  const showErrorAbout = useShowErrorAbout();
  const [running, setRunning] = useState<Upload[]>([]);
  const { isNative } = useAppInfo();

  const sendFile = async (
    path: string,
    file: File,
    signal: AbortSignal,
    advance: (bytes: number) => void,
  ): Promise<void> => {
    const byteStream = new ByteStream();
    const stored = files.upload.mutate({ desktopId, path, size: file.size }, { context: { byteStream } });
    const settled = stored.catch(() => {});
    try {
      for (let position = 0; position < file.size; position += READ_BYTES) {
        const bytes = new Uint8Array(await file.slice(position, position + READ_BYTES).arrayBuffer());
        signal.throwIfAborted();
        await byteStream.write(bytes);
        advance(bytes.length);
      }
    } finally {
      // After an early end the call removes the partial file, which must be gone before the folder is listed again.
      void byteStream.end();
      await settled;
    }
    await stored;
  };

  /** Goes on past an item that fails, and returns those that did. */
  const sendAll = async (folder: string, items: DroppedItem[], controller: AbortController): Promise<LeftOutItem[]> => {
    const { signal } = controller;
    const total = items.reduce((sum, { file }) => sum + (file?.size ?? 0), 0);
    const advance = (bytes: number): void =>
      setRunning((all) =>
        all.map((each) => (each.controller === controller ? { ...each, done: each.done + bytes } : each)),
      );
    const leftOut: LeftOutItem[] = [];
    const queue = items.values();
    const worker = async (): Promise<void> => {
      for (const { path, file } of queue) {
        signal.throwIfAborted();
        try {
          if (file) await sendFile(joinPath(folder, path), file, signal, advance);
          else await files.makeFolder.mutate({ desktopId, path: joinPath(folder, path) });
        } catch (error) {
          if (signal.aborted || !isAboutOneFile(error)) throw error;
          leftOut.push({ path, error });
        }
      }
    };
    setRunning((all) => [...all, { controller, done: 0, total }]);
    // Any other failure, such as a lost connection, stops all the workers.
    await Promise.all(Array.from({ length: FILES_AT_ONCE }, () => worker().catch((error) => controller.abort(error))));
    signal.throwIfAborted();
    return leftOut;
  };

  const send = async (folder: string, dropped: DroppedItem[] | Promise<DroppedItem[]>): Promise<void> => {
    const controller = new AbortController();
    // The page reads the files, so leaving it ends the upload. The app asks about its running tasks by itself.
    const askBeforeLeaving = (event: BeforeUnloadEvent): void => event.preventDefault();
    if (!isNative) addEventListener("beforeunload", askBeforeLeaving);
    let names: string[] = [];
    try {
      const items = await dropped;
      if (items.length === 0) return;
      names = [...new Set(items.flatMap(({ path }) => path.split("/", 1)))];
      const folders = names.filter((name) => !items.some(({ path, file }) => file && path === name));
      const incomplete = await files.prepareUpload.mutate(
        { desktopId, path: folder, names, folders },
        { signal: controller.signal },
      );
      const toTemporary = (name: string): string =>
        incomplete.find((each) => each.name === name)?.temporaryName ?? name;
      const toFinal = (name: string): string => incomplete.find((each) => each.temporaryName === name)?.name ?? name;
      const moved = items.map((item) => ({ ...item, path: item.path.replace(FIRST_NAME, toTemporary) }));
      const leftOut = await sendAll(folder, moved, controller);
      for (const { name, temporaryName } of incomplete) {
        await files.rename.mutate({ desktopId, path: joinPath(folder, temporaryName), to: joinPath(folder, name) });
      }
      if (leftOut[0] && items.length === 1) throw leftOut[0].error;
      if (leftOut.length > 0) {
        const paths = leftOut.map(({ path }) => path.replace(FIRST_NAME, toFinal));
        toast({
          tone: "danger",
          title: t("leftOut", { count: paths.length }),
          body: formats.list(paths.slice(0, MAX_LISTED)),
        });
        return;
      }
      toast({
        tone: "success",
        title: t("uploaded", { count: items.filter(({ file }) => file).length }),
        body: formats.list(names),
      });
    } catch (error) {
      if (!(error instanceof DOMException)) showErrorAbout(formats.list(names))(error);
      else if (error.name !== "AbortError") toast({ tone: "danger", title: t("unreadable") });
    } finally {
      removeEventListener("beforeunload", askBeforeLeaving);
      setRunning((all) => all.filter((each) => each.controller !== controller));
      await queries.invalidateQueries(trpc.ssh.files.list.queryFilter({ desktopId }));
    }
  };
  return { running, send: (folder, dropped) => void send(folder, dropped) };
}

/** Whether the failure leaves the other files to go on. The browser throws a DOMException for a file that it cannot read. */
function isAboutOneFile(error: unknown): boolean {
  return error instanceof DOMException || FILE_ERRORS.includes(errorData(error).code);
}
