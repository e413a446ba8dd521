import { MonitorOff } from "lucide-react";
import { lazy, type ReactNode, Suspense, useEffect, useRef, useState } from "react";
import { isRunning } from "../../common/states";
import { Spinner, StateBadge } from "../components";
import type { ConsoleStatus } from "../console/console-props";
import { useLabels } from "../i18n";
import styles from "./classes.module.css";
import type { StudentRow } from "./use-classes";
import { useInView } from "./use-in-view";
import { type StudentActions, useStudentActions } from "./use-student-actions";

const VncConsole = lazy(() => import("../console/vnc-console"));

const RETRY_MS = 4000;

interface ConsoleGridProps {
  classId: string;
  desktops: StudentRow[];
  showMachine: boolean;
}

interface ConsoleTileProps {
  desktop: StudentRow;
  actions: StudentActions;
  showMachine: boolean;
}

/** A grid of view-only consoles. Only the visible ones are connected, since each costs the server a stream. */
export function ConsoleGrid({ classId, desktops, showMachine }: ConsoleGridProps): ReactNode {
  const t = useLabels("classes");
  const actionsOf = useStudentActions(classId);
  return (
    <ul className={styles.grid} aria-label={t("screens")}>
      {desktops.map((desktop) => (
        <ConsoleTile key={desktop.id} desktop={desktop} actions={actionsOf(desktop)} showMachine={showMachine} />
      ))}
    </ul>
  );
}

function ConsoleTile({ desktop, actions, showMachine }: ConsoleTileProps): ReactNode {
  const t = useLabels("classes");
  const picture = useRef<HTMLDivElement>(null);
  const isInView = useInView(picture);
  const name = desktop.title;
  const running = isRunning(desktop);
  return (
    <li className={styles.tile}>
      <div ref={picture} className={running ? styles.picture : styles.blank}>
        {!running && <MonitorOff aria-hidden />}
        {running && isInView && <ConsolePreview desktopId={desktop.id} />}
        {running && (
          <button
            type="button"
            className={styles.open}
            aria-label={t("watchStudent", { name })}
            onClick={actions.watch}
          />
        )}
      </div>
      <div className={styles.caption}>
        <span className={styles.student} title={`${name} · ${desktop.name}`}>
          {desktop.student.name}
        </span>
        {actions.menu}
        <span className={styles.status}>
          <span className={styles.username}>
            {[desktop.username, showMachine && desktop.machine].filter(Boolean).join(" · ")}
          </span>
          <StateBadge state={desktop.state} />
        </span>
      </div>
    </li>
  );
}

function ConsolePreview({ desktopId }: { desktopId: string }): ReactNode {
  const t = useLabels("classes");
  const [{ state }, setStatus] = useState<ConsoleStatus>({ state: "connecting" });
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    if (state !== "closed") return;
    const timer = setTimeout(() => setAttempt((last) => last + 1), RETRY_MS);
    return () => clearTimeout(timer);
  }, [state]);
  return (
    <>
      <Suspense>
        <VncConsole key={attempt} desktopId={desktopId} viewOnly onStatus={setStatus} />
      </Suspense>
      {state !== "connected" && <div className={styles.cover}>{state === "closed" ? t("noSignal") : <Spinner />}</div>}
    </>
  );
}
