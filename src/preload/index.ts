import { contextBridge, ipcRenderer } from "electron";

contextBridge.exposeInMainWorld("isardLink", {
  send: (text: string): void => ipcRenderer.send("trpc", text),
  listen: (listener: (text: string) => void): void => {
    ipcRenderer.on("trpc", (_event, text: string) => listener(text));
  },
});
