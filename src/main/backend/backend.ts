import { join } from "node:path";
import type { ChannelMessage } from "../../common/byte-stream";
import { reasonOf } from "../../common/errors";
import {
  BufferedEmitter,
  createServices,
  Emitter,
  type Environment,
  type FrontEnd,
  PRODUCT,
  type Services,
  Storage,
  sleep,
} from "../services";
import { AccountMonitor } from "./account-monitor";
import { ExamMonitor } from "./exam-monitor";
import type { LogFile } from "./log-file";
import { PageConnection } from "./page-connection";
import { PickedPaths } from "./picked-paths";
import { PreferenceStore, type Preferences } from "./preferences";
import { Questions } from "./questions";
import type { AppCommand, NativeApi, RouterContext } from "./router/context";
import { rootRouter } from "./router/index";
import { Tasks } from "./tasks";

/** A running simulator, with a temporary home folder and environment variables that point at it. */
export interface Demo {
  readonly environment: Environment;
  signIn(services: Services): Promise<void>;
  close(): Promise<void>;
}

export interface BackendOptions {
  frontEnd: Omit<FrontEnd, "prompter" | "log">;
  log: LogFile;
  native?: NativeApi;
  demo: boolean;
  startDemo(environment: Environment): Promise<Demo>;
}

/** How long cancelled tasks have to clean up before their account closes. */
const TASK_GRACE_MS = 3000;

interface BackendInstance {
  context: RouterContext;
  close(): Promise<void>;
}

/** The window's backend: the services and the tRPC router, for Electron and `isard ui` alike. */
export class Backend {
  readonly commands = new BufferedEmitter<AppCommand>();
  readonly helpRequests = new BufferedEmitter<null>();
  /** Emits the preferences after each change, and after a switch into or out of the demo. */
  readonly preferenceChanges = new Emitter<Preferences>();
  private instance: Promise<BackendInstance>;

  constructor(private readonly options: BackendOptions) {
    const { log, native } = options;
    log.write(
      `${PRODUCT.name} ${PRODUCT.version} (${native ? "app" : "ui"}) on ${process.platform}, Node ${process.version}`,
    );
    this.instance = this.start(options.demo);
  }

  async context(): Promise<RouterContext> {
    return (await this.instance).context;
  }

  connect(send: (message: ChannelMessage) => void): PageConnection {
    return new PageConnection(rootRouter, () => this.context(), send);
  }

  /** Reconnects to the server's events. Call it after the computer sleeps, which breaks the socket without an error. */
  async wake(): Promise<void> {
    const { services } = await this.context();
    (await services.openAccount().catch(() => undefined))?.watcher.reconnect();
  }

  async close(): Promise<void> {
    await (await this.instance).close();
    await this.options.log.flush();
  }

  private async setDemo(demo: boolean): Promise<void> {
    const previous = this.instance;
    const next = previous.then(async (old) => {
      if (old.context.windowHost.isDemo === demo) return old;
      const fresh = await this.start(demo);
      await old.close();
      return fresh;
    });
    // If the demo cannot start, the previous instance stays in use.
    this.instance = next.catch(() => previous);
    this.preferenceChanges.emit(await (await next).context.preferences.read());
  }

  private async start(isDemo: boolean): Promise<BackendInstance> {
    const { frontEnd, log, native, startDemo } = this.options;
    const demo = isDemo ? await startDemo(frontEnd.environment) : undefined;
    const questions = new Questions();
    const prompter = questions.prompter();
    const demoFrontEnd = demo && { environment: demo.environment, profile: undefined, systemProxy: undefined };
    const services = createServices({ ...frontEnd, ...demoFrontEnd, prompter, log: log.write });
    const tasks = new Tasks(questions);
    const examMonitor = new ExamMonitor(questions, native, log.write);
    const pickedPaths = new PickedPaths(native);
    const preferences = new PreferenceStore(
      new Storage(join(frontEnd.environment.configDir, demo ? "demo" : ""), prompter.notify),
    );
    preferences.changes.listen((changed) => this.preferenceChanges.emit(changed));
    tasks.endings.listen(({ title, state, error }) => log.write(`${title.text}: ${state} ${error?.message ?? ""}`));

    // Tasks use the account, so they end first. The next user must see none of them, even if no page is open now.
    const closeAccount = async (): Promise<void> => {
      questions.close();
      await Promise.race([Promise.all([tasks.close(), examMonitor.close()]), sleep(TASK_GRACE_MS)]);
      await services.closeAccount();
      // A page may have started an exam again while the tasks were ending.
      void examMonitor.close();
      tasks.forgetAll();
      preferences.forgetInMemoryFavourites();
    };
    const accountMonitor = new AccountMonitor(services, async ({ hadUser }) => {
      await closeAccount();
      if (hadUser) log.clear();
    });
    const close = async (): Promise<void> => {
      await accountMonitor.close();
      // The session is revoked beside the clean-up, since Windows gives a program little time at log-off.
      const signOut = await services.loadSignOut();
      const [hadSessions] = await Promise.all([
        signOut.revokeInMemorySessions().catch((error: unknown) => log.write(reasonOf(error))),
        closeAccount(),
      ]);
      if (hadSessions) log.clear();
      await demo?.close();
    };
    await demo?.signIn(services).catch(async (error: unknown) => {
      await close();
      throw error;
    });
    await accountMonitor.refresh();
    const setDemo = (wanted: boolean): Promise<void> => this.setDemo(wanted);
    const windowHost = {
      isDemo,
      native,
      commands: this.commands,
      helpRequests: this.helpRequests,
      setDemo,
      readLog: () => log.recent(),
    };
    return {
      context: {
        services,
        accountMonitor,
        windowHost,
        questions,
        tasks,
        examMonitor,
        pickedPaths,
        terminals: new Map(),
        incompleteCollections: new Map(),
        preferences,
      },
      close,
    };
  }
}
