import { parseKey } from "@earendil-works/pi-tui";
import { IsardError } from "../../src/common/errors";
import { can } from "../../src/common/permissions";
import { once, openWithDefaultApp } from "../../src/main/services";
import type { CommandContext } from "../context";
import { attachTerminal, terminalOptions } from "../remote/terminal";
import { Dashboard } from "./dashboard";
import type { PageDeps } from "./page";
import { classesPage, desktopsPage } from "./pages";
import { Screen } from "./screen";

/** Runs the dashboard until the user quits, the terminal closes or the session ends. */
export async function runDashboard(context: CommandContext): Promise<void> {
  const { io } = context;
  // The first request comes before the screen opens, since it may sign in and ask for a password.
  const { user, status } = await context.account.currentUser(context.ctx);
  await context.services.closeAccount();

  const ended = new AbortController();
  const signal = AbortSignal.any([context.signal, ended.signal]);
  let failure: IsardError | undefined;
  const quit = (error?: IsardError): void => {
    failure ??= error;
    ended.abort(new IsardError("cancelled"));
  };
  const dashboard = new Dashboard({
    title: `${user.name} · ${status.host}`,
    colors: io.outColors,
    signal,
    onChange: () => screen.update(),
    quit,
  });
  const screen: Screen = new Screen(io, {
    render: (size) => dashboard.render(size),
    handleInput(input) {
      const key = parseKey(input);
      if (key === "ctrl+c") quit();
      else if (key === "ctrl+z") screen.suspend();
      else if (key === "ctrl+l") {
        account.watcher.reconnect();
        screen.redraw();
      } else dashboard.handleInput(input);
    },
  });

  // These services ask inside the dashboard, and never sign in, which would sign the user out elsewhere.
  const { dialogs } = dashboard;
  const log = (line: string): void => void (io.stderr.isTTY || io.debug(line));
  const frontEnd = { ...context.services.frontEnd, prompter: dialogs, autoSignIn: false, hasTerminal: false, log };
  const services = context.createServices(frontEnd);
  const account = await services.openAccount();
  let closeWindow = async (): Promise<void> => {};
  const loadWindowServer = once(async () => {
    const { server, close } = await (await import("../servers/ui")).serveWindow(frontEnd, log);
    closeWindow = close;
    return server;
  });

  const deps: PageDeps = {
    account,
    ctx: { signal },
    reportLater: (outcomes) => void outcomes.then((all) => dashboard.showFailures(all), quit),
    async openShell(desktop, ctx) {
      const terminal = terminalOptions(io, frontEnd.environment.env);
      const shell = await (await account.loadGuests()).startSsh({ desktop, args: [], terminal }, ctx);
      screen.close();
      try {
        await ("finish" in shell ? shell.finish(io) : attachTerminal(io, shell, signal));
      } finally {
        if (!signal.aborted) screen.open();
      }
    },
    async openConsole(...segments) {
      const route = `/console/${segments.map(encodeURIComponent).join("/")}`;
      if (await services.openInApp({ route })) return void dialogs.notify({ text: "Opened in the app." });
      const server = await loadWindowServer();
      if (await openWithDefaultApp(frontEnd.environment, `${server.oneTimeUrl()}#${route}`))
        dialogs.notify({ text: "Opened in your browser. It works until you quit the dashboard." });
      else dialogs.show("Open this address in a browser", [`${server.url}#${route}`]);
    },
  };

  // A terminal that has closed sends SIGHUP, and fails every later read and change of mode.
  const hangUp = (): void => quit();
  process.on("SIGHUP", hangUp);
  io.stdin.on("error", hangUp).on("end", hangUp);
  const unsubscribe = account.watcher.subscribe((event) => dashboard.handleEvent(event));
  try {
    dashboard.start([desktopsPage(deps), ...(can(user, "manage-classes") ? [classesPage(deps)] : [])]);
    screen.open();
    if (!signal.aborted) await new Promise((resolve) => signal.addEventListener("abort", resolve));
  } finally {
    screen.close();
    dashboard.close();
    unsubscribe();
    await closeWindow();
    await services.closeAccount();
  }
  if (failure) throw failure;
}
