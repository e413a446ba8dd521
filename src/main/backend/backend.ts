import { join } from "node:path";
import type { ChannelMessage } from "../../common/byte-stream";
import { reasonOf } from "../../common/errors";
import { createServices, type FrontEnd, type Services } from "../services";
import { BufferedEmitter, Emitter } from "../system/emitter";
import type { Environment } from "../system/environment";
import { PRODUCT } from "../system/product";
import { Storage } from "../system/storage";
import { sleep } from "../system/time";
import { AccountMonitor } from "./account-monitor";
import type { LogFile } from "./log-file";
import { PageConnection } from "./page-connection";
import { PreferenceStore, type Preferences } from "./preferences";
import { Questions } from "./questions";
import type { NativeShell, RouterContext, ShellCommand } from "./router/context";
import { rootRouter } from "./router/index";
import { Tasks } from "./tasks";

/** A running simulator, and a computer of its own to use it from. */
export interface Demo {
  readonly environment: Environment;
  signIn(services: Services): Promise<void>;
  close(): Promise<void>;
}

export interface BackendOptions {
  frontEnd: Omit<FrontEnd, "prompter" | "log">;
  log: LogFile;
  native?: NativeShell;
  demo: boolean;
  startDemo(environment: Environment): Promise<Demo>;
}

/** How long cancelled tasks have to clean up before their account closes. */
const TASK_GRACE_MS = 3000;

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
    const { log, native } = options;
    log.write(
      `${PRODUCT.name} ${PRODUCT.version} (${native ? "app" : "ui"}) on ${process.platform}, Node ${process.version}`,
    );
    this.running = this.start(options.demo);
  }

  async context(): Promise<RouterContext> {
    return (await this.running).context;
  }

  connect(send: (message: ChannelMessage) => void): PageConnection {
    return new PageConnection(rootRouter, () => this.context(), send);
  }

  /** After sleep the server's socket is dead, though nothing has said so yet. */
  async wake(): Promise<void> {
    const { services } = await this.context();
    (await services.openAccount().catch(() => undefined))?.watcher.reconnect();
  }

  async close(): Promise<void> {
    await (await this.running).close();
    await this.options.log.flush();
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
    const { frontEnd, log, native, startDemo } = this.options;
    const demo = isDemo ? await startDemo(frontEnd.environment) : undefined;
    const questions = new Questions();
    const prompter = questions.prompter();
    const demoFrontEnd = demo && { environment: demo.environment, profile: undefined, systemProxy: undefined };
    const services = createServices({ ...frontEnd, ...demoFrontEnd, prompter, log: log.write });
    const tasks = new Tasks(questions);
    const preferences = new PreferenceStore(
      new Storage(join(frontEnd.environment.configDir, demo ? "demo" : ""), prompter.notify),
    );
    preferences.changes.listen((changed) => this.preferenceChanges.emit(changed));
    tasks.endings.listen(({ title, state, error }) => log.write(`${title.text}: ${state} ${error?.message ?? ""}`));

    // Tasks use the account, so they end first. The next user must see none of them, even if no page is open now.
    const closeAccount = async (): Promise<void> => {
      questions.close();
      await Promise.race([tasks.close(), sleep(TASK_GRACE_MS)]);
      await services.closeAccount();
      tasks.clear();
    };
    const accountMonitor = new AccountMonitor(services, closeAccount);
    const close = async (): Promise<void> => {
      await accountMonitor.close();
      await closeAccount();
      await (await services.loadSignOut()).endUnremembered().catch((error: unknown) => log.write(reasonOf(error)));
      await demo?.close();
    };
    await demo?.signIn(services).catch(async (error: unknown) => {
      await close();
      throw error;
    });
    await accountMonitor.refresh();
    const setDemo = (wanted: boolean): Promise<void> => this.setDemo(wanted);
    const shell = { isDemo, native, commands: this.commands, setDemo, readLog: () => log.recent() };
    return {
      context: { services, accountMonitor, shell, questions, tasks, terminals: new Map(), preferences },
      close,
    };
  }
}
