import { join } from "node:path";
import { createServices, type Services } from "../services/container";
import type { FrontEnd } from "../services/container/front-end";
import { BufferedEmitter, Emitter } from "../system/emitter";
import type { Environment } from "../system/environment";
import { PRODUCT } from "../system/product";
import { Storage } from "../system/storage";
import type { LogFile } from "./log-file";
import { PageConnection } from "./page-connection";
import { PreferenceStore, type Preferences } from "./preferences";
import { Questions } from "./questions";
import type { NativeShell, RouterContext, ShellCommand } from "./router/context";
import { rootRouter } from "./router/index";
import { Tasks } from "./tasks";
import { Terminals } from "./terminals";

/** A running simulator, and a computer of its own to use it from. */
export interface Demo {
  readonly environment: Environment;
  signIn(services: Services): Promise<void>;
  close(): Promise<void>;
}

export interface BackendOptions {
  host: Omit<FrontEnd, "prompter" | "log">;
  log: LogFile;
  native?: NativeShell;
  demo: boolean;
  startDemo(environment: Environment): Promise<Demo>;
}

interface Running {
  context: RouterContext;
  close(): Promise<void>;
}

/** All that stands behind the window, whichever way the page reaches it. */
export class Backend {
  readonly commands = new BufferedEmitter<ShellCommand>();
  /** After each change, and after a move into or out of the demo. */
  readonly preferenceChanges = new Emitter<Preferences>();
  private running: Promise<Running>;

  constructor(private readonly options: BackendOptions) {
    const { log, host } = options;
    log.write(`${PRODUCT.name} ${PRODUCT.version} (${host.frontEnd}) on ${process.platform}, Node ${process.version}`);
    this.running = this.start(options.demo);
  }

  async context(): Promise<RouterContext> {
    return (await this.running).context;
  }

  connect(send: (text: string) => void): PageConnection {
    return new PageConnection(rootRouter, () => this.context(), send);
  }

  /** After sleep the server's socket is dead, though nothing has said so yet. */
  async wake(): Promise<void> {
    const { services } = await this.context();
    // Signed out, there is no watcher to wake.
    (await services.watcher().catch(() => undefined))?.reconnect();
  }

  async close(): Promise<void> {
    await (await this.running).close();
  }

  private async setDemo(demo: boolean): Promise<void> {
    const previous = this.running;
    const next = previous.then(async (old) => {
      if (old.context.shell.isDemo === demo) return old;
      const fresh = await this.start(demo);
      await old.close();
      return fresh;
    });
    // A demo that cannot start leaves everything as it was.
    this.running = next.catch(() => previous);
    this.preferenceChanges.emit(await (await next).context.preferences.read());
  }

  private async start(isDemo: boolean): Promise<Running> {
    const { host, log, native, startDemo } = this.options;
    const demo = isDemo ? await startDemo(host.environment) : undefined;
    const questions = new Questions();
    const prompter = questions.prompter();
    const demoHost = demo && { environment: demo.environment, profile: undefined, systemProxy: undefined };
    const services = createServices({ ...host, ...demoHost, prompter, log: log.write });
    const tasks = new Tasks(questions);
    const preferences = new PreferenceStore(
      new Storage(join(host.environment.configDir, demo ? "demo" : ""), prompter.notify),
    );
    preferences.changes.listen((changed) => this.preferenceChanges.emit(changed));
    tasks.endings.listen(({ title, state, error }) => log.write(`${title.text}: ${state} ${error?.message ?? ""}`));

    const close = async (): Promise<void> => {
      questions.close();
      await tasks.close();
      await services.close();
      await demo?.close();
    };
    await demo?.signIn(services).catch(async (error: unknown) => {
      await close();
      throw error;
    });
    const setDemo = (wanted: boolean): Promise<void> => this.setDemo(wanted);
    const shell = { isDemo, native, commands: this.commands, setDemo, readLog: () => log.recent() };
    return { context: { services, shell, questions, tasks, terminals: new Terminals(), preferences }, close };
  }
}
