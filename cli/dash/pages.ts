import pLimit from "p-limit";
import { toIsardError } from "../../src/common/errors";
import { localTime } from "../../src/common/formats";
import type { Desktop, Named, SchoolClass } from "../../src/common/model";
import { sortByName } from "../../src/common/names/normalize";
import { desktopTitle } from "../../src/common/names/students";
import { isRunning } from "../../src/common/states";
import type { ClassDesktop, DesktopRef, OperationContext } from "../../src/main/services";
import { CLASS_COLUMNS, studentColumns } from "../commands/deployment/output";
import type { Column } from "../io/table";
import { DESKTOP_COLUMNS } from "../shared/desktop-table";
import { hardwareText } from "../shared/hardware";
import { List } from "./list";
import type { Field, Page, PageDeps } from "./page";

/** How often the classes are read while their page is shown and the server's events do not arrive. */
const CLASSES_POLL_MS = 5000;
/** The usual width of the columns whose text comes and goes, so that the table stays still while desktops start. */
const STEADY_WIDTHS: Record<string, number> = { State: "Shutting-down".length, IP: "10.100.100.100".length };

const idsOf = (rows: Named[]): string[] => rows.map(({ id }) => id);

function steady<Row>(columns: Column<Row>[]): Column<Row>[] {
  return columns.map((column) => ({ ...column, header: column.header.padEnd(STEADY_WIDTHS[column.header] ?? 0) }));
}

function runningText(desktops: Desktop[]): string {
  return `${desktops.filter(isRunning).length} of ${desktops.length} running`;
}

function desktopFields(desktop: Desktop): Field[] {
  const { state, stateReason, queuePosition } = desktop;
  return [
    ["State", [state, stateReason, queuePosition && `number ${queuePosition} in the queue`].filter(Boolean).join(", ")],
    ["IP", desktop.ip],
    ["Shuts down", localTime(desktop.shutdownAt)],
    ["Description", desktop.description],
    ["Viewers", desktop.viewers.join(", ")],
    ["Id", desktop.id],
  ];
}

async function loadSettings({ account }: PageDeps, desktop: DesktopRef, ctx: OperationContext): Promise<Field[]> {
  const { hardware, credentials } = (await account.desktops.show({ desktop }, ctx)).settings;
  return [
    ["Hardware", hardwareText(hardware)],
    ["Guest user", credentials.username],
  ];
}

export function desktopsPage(deps: PageDeps): Page<Desktop> {
  const { desktops, watcher } = deps.account;
  const list = new List({
    columns: () => steady(DESKTOP_COLUMNS),
    sort: sortByName,
    empty: "You have no desktops. Make one with `isard create`.",
  });
  const startWith = (action: typeof desktops.start) => async (rows: Desktop[], ctx: OperationContext) => {
    const { outcomes } = await action({ selection: { ids: idsOf(rows) } }, ctx);
    const started = outcomes.flatMap((outcome) => (outcome.ok ? [outcome.value] : []));
    deps.reportLater(desktops.waitUntilRunning({ desktops: started }, deps.ctx));
    return outcomes;
  };
  return {
    title: "Desktops",
    list,
    summary: () => runningText(list.all),
    nameOf: ({ name }) => name,
    details: desktopFields,
    loadDetails: ({ id }, ctx) => loadSettings(deps, { id }, ctx),
    actions: {
      start: startWith(desktops.start),
      stop: async (rows, ctx) => (await desktops.stop({ selection: { ids: idsOf(rows) } }, ctx)).outcomes,
      restart: startWith(desktops.restart),
      async extend([{ id }], ctx) {
        await desktops.extend({ desktop: { id } }, ctx);
      },
      async view([{ id }], ctx) {
        const { viewers } = await deps.account.loadViewers();
        if ((await viewers.open({ desktop: { id } }, ctx)).viewer === "vnc") await deps.openConsole(id);
      },
      shell: ([{ id }], ctx) => deps.openShell({ id }, ctx),
    },
    watch: (onChange) =>
      watcher.desktops.subscribe((update) => {
        list.apply(update);
        onChange();
      }),
  };
}

export function classesPage(deps: PageDeps): Page<SchoolClass> {
  const { classes, watcher } = deps.account;
  const list = new List({
    columns: () => CLASS_COLUMNS,
    empty: "You have no classes. Make one with `isard deployment create`.",
  });
  return {
    title: "Classes",
    list,
    summary: () => `${list.all.length} in all`,
    nameOf: ({ name }) => name,
    details: (schoolClass) => [
      ["Description", schoolClass.description],
      ["Running", `${schoolClass.started} of ${schoolClass.total}`],
      ["Machines", schoolClass.machines.map(({ name }) => name).join(", ")],
      ["Template", schoolClass.templateName],
      ["Id", schoolClass.id],
    ],
    openRow: (schoolClass) => classPage(deps, schoolClass),
    actions: {
      start: (rows, ctx) => classes.start({ classes: { ids: idsOf(rows) } }, ctx),
      stop: (rows, ctx) => classes.stop({ classes: { ids: idsOf(rows) } }, ctx),
    },
    watch(onChange) {
      // One request is sent at a time, and one more waits behind it, so that the last event is never missed.
      const queue = pLimit(1);
      const read = async (): Promise<void> => {
        try {
          list.apply({ type: "list", items: await classes.list(deps.ctx), savedAt: null });
        } catch (error) {
          list.apply({ type: "error", error: toIsardError(error) });
        }
        onChange();
      };
      const load = (): void => void (queue.pendingCount === 0 && queue(read));
      load();
      let isLive = false;
      const timer = setInterval(() => (isLive && !list.error) || load(), CLASSES_POLL_MS);
      const unsubscribe = watcher.subscribe((event) => {
        if (event.type === "status") isLive = event.status === "live";
        if (event.type === "changed" && event.subject === "deployments") load();
      });
      return () => {
        clearInterval(timer);
        unsubscribe();
      };
    },
  };
}

function classPage(deps: PageDeps, schoolClass: SchoolClass): Page<ClassDesktop> {
  const { classes } = deps.account;
  const list = new List<ClassDesktop>({
    columns: (rows) => steady(studentColumns(rows)),
    empty: "This class has no desktops.",
  });
  const students = (rows: Named[]) => ({ class: { id: schoolClass.id }, students: idsOf(rows) });
  const nameOf = (desktop: ClassDesktop): string => desktopTitle(schoolClass, desktop);
  return {
    title: `Classes › ${schoolClass.name}`,
    list,
    summary: () => runningText(list.all),
    nameOf,
    details: desktopFields,
    loadDetails: (row, ctx) => loadSettings(deps, students([row]), ctx),
    actions: {
      start: (rows, ctx) => classes.start(students(rows), ctx),
      stop: (rows, ctx) => classes.stop(students(rows), ctx),
      restart: (rows, ctx) => classes.restart(students(rows), ctx),
      extend: ([row], ctx) => classes.extend(students([row]), ctx),
      async view([row], ctx) {
        const { desktop } = await classes.runningDesktop(students([row]), ctx);
        return deps.openConsole(desktop.id, nameOf(desktop));
      },
      shell: ([row], ctx) => deps.openShell(students([row]), ctx),
    },
    watch(onChange) {
      const apply: typeof list.apply = (update) => {
        list.apply(update);
        onChange();
      };
      const subscribed = classes.watch({ class: { id: schoolClass.id } }, deps.ctx).then(
        ({ feed }) => feed.subscribe(apply),
        (error: unknown) => apply({ type: "error", error: toIsardError(error) }),
      );
      return () => void subscribed.then((unsubscribe) => unsubscribe?.());
    },
  };
}
