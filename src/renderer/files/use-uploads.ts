import { useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { ByteStream } from "../../common/byte-stream";
import { useAppInfo } from "../api/app-info";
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

  const sendAll = async (folder: string, items: DroppedItem[], controller: AbortController): Promise<void> => {
    const { signal } = controller;
    const total = items.reduce((sum, { file }) => sum + (file?.size ?? 0), 0);
    const advance = (bytes: number): void =>
      setRunning((all) =>
        all.map((each) => (each.controller === controller ? { ...each, done: each.done + bytes } : each)),
      );
    const queue = items.values();
    const worker = async (): Promise<void> => {
      for (const { path, file } of queue) {
        signal.throwIfAborted();
        if (file) await sendFile(joinPath(folder, path), file, signal, advance);
        else await files.makeFolder.mutate({ desktopId, path: joinPath(folder, path) });
      }
    };
    setRunning((all) => [...all, { controller, done: 0, total }]);
    // The first failure stops the other workers, and is the one reported.
    await Promise.all(Array.from({ length: FILES_AT_ONCE }, () => worker().catch((error) => controller.abort(error))));
    signal.throwIfAborted();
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
      await files.prepareUpload.mutate({ desktopId, path: folder, names }, { signal: controller.signal });
      await sendAll(folder, items, controller);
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
