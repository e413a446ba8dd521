import type { Readable, Writable } from "node:stream";
import { asObject, type JsonObject, optionalString, parseObject } from "../../../isardvdi/json";

export type DevToolsListener = (method: string, params: JsonObject) => void;

/** The DevTools protocol over `--remote-debugging-pipe`. Unlike a port, no other program can connect to it. */
export class DevToolsPipe {
  isClosed = false;
  onEvent: DevToolsListener = () => {};
  private readonly calls = new Map<number, { resolve: (result: JsonObject) => void; reject: (error: Error) => void }>();
  private lastId = 0;

  constructor(
    private readonly output: Writable,
    input: Readable,
  ) {
    let unfinished = "";
    input.setEncoding("utf8").on("data", (text: string) => {
      const messages = (unfinished + text).split("\0");
      unfinished = messages.pop() ?? "";
      for (const message of messages) this.receive(parseObject(message));
    });
    const close = (): void => {
      this.isClosed = true;
      for (const call of this.calls.values()) call.reject(new Error("the browser has closed"));
      this.calls.clear();
    };
    input.on("close", close).on("error", close);
    output.on("error", close);
  }

  call(method: string, params: JsonObject = {}, sessionId?: string): Promise<JsonObject> {
    if (this.isClosed) return Promise.reject(new Error("the browser has closed"));
    const id = ++this.lastId;
    this.output.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    return new Promise((resolve, reject) => this.calls.set(id, { resolve, reject }));
  }

  private receive({ id, method, params, result, error }: JsonObject): void {
    if (typeof method === "string") this.onEvent(method, asObject(params));
    const call = this.calls.get(Number(id));
    this.calls.delete(Number(id));
    if (error) call?.reject(new Error(optionalString(asObject(error).message)));
    else call?.resolve(asObject(result));
  }
}
