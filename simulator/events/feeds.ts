import { type Json, ownerNames } from "../api/shapes/common";
import { countedDeployment, memberDesktop, storedDeployment } from "../api/shapes/deployments";
import { stateOf, v3Desktop, v4Desktop } from "../api/shapes/desktops";
import { storedMedia } from "../api/shapes/media";
import { bookingEvent, listedTrashEntry } from "../api/shapes/records";
import { storedTemplate } from "../api/shapes/templates";
import { deploymentOf } from "../state/access";
import type { Database } from "../state/database";
import type { Change, Table } from "../state/table";
import { existingTarget } from "../state/targets";
import type { Deployment, Desktop, Media, Template } from "../state/types";

/** Sends an event to a user. The payload is built only if that user is connected. */
export type Emit = (userId: string, event: string, payload: () => unknown) => void;

const WATCHED_BY_BOTH = [
  "Creating",
  "CreatingAndStarting",
  "Starting",
  "Started",
  "Shutting-down",
  "Stopping",
  "Stopped",
  "Failed",
  "Downloading",
  "DownloadStarting",
  "Maintenance",
  "Unknown",
];
const WATCHED = { v3: [...WATCHED_BY_BOTH, "CreatingDomain", "StartingPaused"], v4: [...WATCHED_BY_BOTH, "Updating"] };

function verb({ before, after }: Change<unknown>): "add" | "update" | "delete" {
  if (!after) return "delete";
  return before ? "update" : "add";
}

/** Turns the changes of the world's rows into the events of the generation that is running. */
export class Feeds {
  constructor(
    private readonly store: Database,
    private readonly emit: Emit,
  ) {}

  /** Starts the feeds, and returns the function that stops them. */
  start(): () => void {
    const { store, emit } = this;
    const follow = <Row extends { id: string }>(
      table: Table<Row>,
      notify: (row: Row, change: Change<Row>) => void,
    ): (() => void) =>
      table.onChange((change) => {
        const row = change.after ?? change.before;
        if (row) notify(row, change);
      });
    const stops = [
      follow(store.desktops, (row, change) => this.desktop(row, change)),
      follow(store.templates, (row, change) => this.template(row, change)),
      follow(store.media, (row, change) => this.media(row, change)),
      follow(store.deployments, (row, change) => this.deployment(row, change)),
      follow(store.targets, (row, change) => emit(row.user_id, `targets_${verb(change)}`, () => row)),
      follow(store.bookings, (row, change) => emit(row.userId, `booking_${verb(change)}`, () => bookingEvent(row))),
      follow(store.trash, (row, change) =>
        emit(row.userId, `${verb(change)}_recycle_bin`, () => listedTrashEntry(store, row)),
      ),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }

  private isSilent({ after }: Change<{ state: string }>): boolean {
    return after !== undefined && !WATCHED[this.store.api].includes(after.state);
  }

  private desktopPayload(desktop: Desktop): Json {
    const { store } = this;
    if (store.api === "v3") return v3Desktop(store, desktop);
    const listed = v4Desktop(store, desktop, existingTarget(store, desktop.id));
    return { ...listed, ...ownerNames(store, desktop.userId), state: listed.status };
  }

  private desktop(desktop: Desktop, change: Change<Desktop>): void {
    if (this.isSilent(change)) return;
    const { store, emit } = this;
    const { id, name, userId, visible } = desktop;
    const whole = (): Json => this.desktopPayload(desktop);
    const gone = store.api === "v3" ? whole : (): Json => ({ id, name });
    const wasVisible = change.before?.visible === true;

    if (!change.after) emit(userId, "desktop_delete", gone);
    else if (visible) emit(userId, wasVisible ? "desktop_update" : "desktop_add", whole);
    else if (change.before) {
      emit(userId, "desktop_update", whole);
      if (wasVisible || store.api === "v4") emit(userId, "desktop_delete", () => ({ id }));
    }
    const deployment = deploymentOf(store, desktop);
    if (deployment) this.member(deployment, desktop, verb(change));
  }

  private member(deployment: Deployment, desktop: Desktop, happened: string): void {
    const { store, emit } = this;
    const owners = [deployment.userId, ...deployment.coOwnerIds];
    const toStudent = store.api === "v4" && happened === "update";
    const payload = (): Json => {
      if (happened === "delete") return { id: desktop.id, tag: deployment.id };
      return { ...memberDesktop(store, desktop), ...(store.api === "v4" && { status: stateOf(store, desktop) }) };
    };
    for (const id of new Set(toStudent ? [...owners, desktop.userId] : owners))
      emit(id, `deploymentdesktop_${happened}`, payload);
    for (const id of owners) emit(id, "deployments_update", () => countedDeployment(store, deployment));
  }

  private template(template: Template, change: Change<Template>): void {
    if (this.isSilent(change)) return;
    this.emit(template.userId, `template_${verb(change)}`, () =>
      change.after ? storedTemplate(this.store, template) : { id: template.id },
    );
  }

  private media(media: Media, change: Change<Media>): void {
    const event = media.state === "deleted" ? "delete" : verb(change);
    this.emit(media.userId, `media_${event}`, () => ({ ...storedMedia(this.store, media), editable: true }));
  }

  private deployment(deployment: Deployment, change: Change<Deployment>): void {
    const { store, emit } = this;
    const { id, userId, coOwnerIds } = deployment;
    const isV3 = store.api === "v3";
    const noun = isV3 ? "deployments" : "deployment";
    const counted = (): Json => countedDeployment(store, deployment);
    if (!change.after) emit(userId, `${noun}_delete`, () => ({ id }));
    else if (!change.before) emit(userId, `${noun}_add`, isV3 ? counted : () => storedDeployment(deployment));
    else {
      emit(userId, "deployment_update", counted);
      for (const owner of isV3 ? [userId] : [userId, ...coOwnerIds]) emit(owner, "deployments_update", counted);
    }
  }
}
