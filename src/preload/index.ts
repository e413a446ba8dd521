import { contextBridge, ipcRenderer } from "electron";

// The page's only access to the main process. It carries JSON text and binary frames, and reads neither.
contextBridge.exposeInMainWorld("isardIpc", {
  send: (message: unknown): void => ipcRenderer.send("trpc", message),
  listen: (listener: (message: unknown) => void): void => {
    ipcRenderer.on("trpc", (_event, message: unknown) => listener(message));
  },
});
