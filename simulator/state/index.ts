import { randomUUID } from "node:crypto";
import { Database, type DatabaseOptions } from "./database";
import { defaultHardware, LARGE_QUOTA, NOBODY, newDesktop, newMedia, newTemplate } from "./defaults";
import { missingDesktops, withUser } from "./deployments";
import { newDesktopSpec } from "./edits";
import { POWERED_OFF } from "./hypervisor";
import { hasGuestNetwork } from "./states";
import { studentName } from "./student-names";
import type { Table } from "./table";
import { targetOf } from "./targets";
import { warnOfShutdown } from "./time-limit";
import type {
  AdminNotice,
  Allowed,
  Category,
  Deployment,
  Desktop,
  Group,
  GuestBehavior,
  Hardware,
  Media,
  Quota,
  Target,
  Template,
  User,
} from "./types";

export const DEMO_ACCOUNT = { category: "default", username: "teacher", password: "demo-teacher" } as const;

export interface SimulatorStateOptions extends DatabaseOptions {
  /**
   * The number of stopped desktops that the demo account gets, with one template. Without it, the sample school is
   * loaded.
   */
  desktops?: number;
}

interface NestedFields {
  hardware: Hardware;
  guest: GuestBehavior;
  allowed: Allowed;
}

/** A name, and any of a row's other fields. Its nested objects may be partial too. */
type Fields<Row> = { name: string } & {
  [Key in keyof Row]?: Key extends keyof NestedFields ? Partial<NestedFields[Key]> : Row[Key];
};

function lookUp<Row extends { id: string; name: string }>(table: Table<Row>, what: string, idOrName: string): Row {
  const row = table.get(idOrName) ?? table.find(({ name }) => name === idOrName);
  if (!row) throw new Error(`The simulator has no ${what} ${idOrName}`);
  return row;
}

/** The server's data, with methods that set up a test. New rows belong to the demo account by default. */
export class SimulatorState extends Database {
  /** The demo account, as it was at the start. */
  readonly teacher: User;

  constructor(options: SimulatorStateOptions = {}) {
    super(options);
    this.addCategory({ id: DEMO_ACCOUNT.category, name: "Demo School" });
    const group = this.addGroup({ name: "Teachers" });
    const { username, password } = DEMO_ACCOUNT;
    this.teacher = this.addUser({ username, password, name: "Marta Puig", role: "advanced", groupId: group.id });
    const template = this.addTemplate({ name: "Fedora Server", description: "A small server with SSH" });
    for (let n = 1; n <= (options.desktops ?? 0); n++) {
      this.addDesktop({ name: `desktop-${`${n}`.padStart(3, "0")}`, templateId: template.id });
    }
  }

  addCategory(fields: Fields<Category>): Category {
    const id = fields.id ?? randomUUID();
    const unlimited = { quota: false, limits: false } as const;
    return this.categories.put({ id, urlName: id, shownAtLogin: true, maintenance: false, ...unlimited, ...fields });
  }

  addGroup(fields: Fields<Group>): Group {
    return this.groups.put({
      id: randomUUID(),
      description: "",
      categoryId: DEMO_ACCOUNT.category,
      codes: {},
      quota: false,
      limits: false,
      ...fields,
    });
  }

  /** Adds a user, who is a student unless `role` is given. The password is `demo-<username>`. */
  addUser(fields: Partial<User> & { username: string }): User {
    return this.users.put({
      id: randomUUID(),
      uid: fields.username,
      password: `demo-${fields.username}`,
      provider: "local",
      name: fields.username,
      email: `${fields.username}@school.example`,
      role: "user",
      categoryId: DEMO_ACCOUNT.category,
      groupId: fields.groupId ?? this.teacher.groupId,
      secondaryGroupIds: [],
      accessed: Math.floor(Date.now() / 1000),
      active: true,
      quota: LARGE_QUOTA,
      mayUseBastion: true,
      maySetBastionDomains: false,
      forbiddenHardware: [],
      sshKey: null,
      ...fields,
    });
  }

  /** Adds the category's manager, whose user name is `manager`. The sample school has one already. */
  addManager(): User {
    return this.addUser({ username: "manager", name: "Roser Vidal", role: "manager" });
  }

  /** A group of students named `student01` onwards, counting on from any that exist. */
  addClass(name: string, size = 30): { group: Group; students: User[] } {
    const group = this.addGroup({ name });
    const before = this.users.filter(({ username }) => /^student\d+$/.test(username)).length;
    const students = Array.from({ length: size }, (_, index) => {
      const username = `student${`${before + index + 1}`.padStart(2, "0")}`;
      return this.addUser({ username, name: studentName(before + index), groupId: group.id });
    });
    return { group, students };
  }

  /** Adds a desktop. It stays in the given `state`, which may be `WaitingIP`, until something acts on it. */
  addDesktop(fields: Fields<Desktop>): Desktop {
    const blank = newDesktop(fields.name, this.teacher.id);
    const hardware = { ...blank.hardware, ...fields.hardware };
    const desktop = { ...blank, ...fields, hardware, guest: { ...blank.guest, ...fields.guest } };
    const { state, screen, ip } = this.inState(desktop, desktop.state);
    return this.desktops.put({ ...desktop, state, screen: fields.screen ?? screen, ip: fields.ip ?? ip });
  }

  addTemplate(fields: Fields<Template>): Template {
    const nested = {
      hardware: { ...defaultHardware(), ...fields.hardware },
      allowed: { ...NOBODY, ...fields.allowed },
    };
    return this.templates.put({ ...newTemplate(fields.name, this.teacher.id), ...fields, ...nested });
  }

  addMedia(fields: Fields<Media>): Media {
    const allowed = { ...NOBODY, ...fields.allowed };
    return this.media.put({ ...newMedia(fields.name, this.teacher.id), ...fields, allowed });
  }

  /** A visible deployment whose members, the owner among them, each have a stopped desktop. */
  addDeployment({
    template = "Fedora Server",
    desktopName,
    ...fields
  }: Fields<Deployment> & { template?: string; desktopName?: string }): Deployment {
    const source = this.template(template);
    const userId = fields.userId ?? this.teacher.id;
    const deployment = this.deployments.put({
      id: randomUUID(),
      description: "",
      coOwnerIds: [],
      visible: true,
      permissions: [],
      desktopSpecs: [newDesktopSpec(source, { name: desktopName ?? fields.name })],
      ...fields,
      userId,
      allowed: withUser({ ...NOBODY, ...fields.allowed }, userId),
    });
    for (const desktop of missingDesktops(this, deployment)) this.desktops.put(desktop);
    return deployment;
  }

  /**
   * A class of several machines, with the names that `isard deployment apply` gives: on 17 one deployment, and on 16
   * one for each machine.
   */
  addLab({
    machines,
    template = "Fedora Server",
    ...fields
  }: Fields<Deployment> & { machines: string[]; template?: string }): Deployment[] {
    const source = this.template(template);
    const specs = machines.map((key) => newDesktopSpec(source, { name: `${key} @ ${fields.name}` }));
    if (this.api === "v4") return [this.addDeployment({ ...fields, template, desktopSpecs: specs })];
    return specs.map((spec, index) =>
      this.addDeployment({
        ...fields,
        template,
        name: `${fields.name} [${index + 1} ${machines[index]}]`,
        desktopSpecs: [spec],
      }),
    );
  }

  addNotice(fields: Partial<AdminNotice> & { title: string }): AdminNotice {
    return this.notices.put({ id: randomUUID(), body: "", place: "user", seenBy: [], ...fields });
  }

  /** The desktop with this id or name, as it is now. */
  desktop(idOrName: string): Desktop {
    return lookUp(this.desktops, "desktop", idOrName);
  }

  template(idOrName: string): Template {
    return lookUp(this.templates, "template", idOrName);
  }

  deployment(idOrName: string): Deployment {
    return lookUp(this.deployments, "deployment", idOrName);
  }

  user(idOrUsername: string): User {
    return this.users.find(({ username }) => username === idOrUsername) ?? lookUp(this.users, "user", idOrUsername);
  }

  /** The desktop's bastion target, created disabled if it has none. */
  target(desktop: string): Target {
    return targetOf(this, this.desktop(desktop));
  }

  /** Puts the desktop in a state at once, and holds it there. */
  setState(idOrName: string, state: string): Desktop {
    const desktop = this.desktop(idOrName);
    this.timers.cancel(desktop.id);
    return this.desktops.put(this.inState(desktop, state));
  }

  setGuest(idOrName: string, changes: Partial<GuestBehavior>): Desktop {
    const { id, guest } = this.desktop(idOrName);
    return this.desktops.update(id, { guest: { ...guest, ...changes } });
  }

  makeStartFail(desktop: string, reason = "Not enough memory on the hypervisor"): Desktop {
    return this.setGuest(desktop, { startFailure: reason });
  }

  setQuota(limits: Partial<Quota>, user = this.teacher.id): User {
    return this.users.update(this.user(user).id, { quota: { ...LARGE_QUOTA, ...limits } });
  }

  /** Schedules the automatic shutdown and sends its warning now. `settings.timeLimit` decides on extending it. */
  warnOfShutdown(desktop: string, minutesLeft = 10): void {
    const shutdownAt = Date.now() + minutesLeft * 60_000;
    warnOfShutdown(this, this.desktops.update(this.desktop(desktop).id, { shutdownAt }));
  }

  private inState(desktop: Desktop, state: string): Desktop {
    if (!["Started", "WaitingIP", "Shutting-down"].includes(state)) return { ...desktop, ...POWERED_OFF, state };
    const hasAddress = state !== "WaitingIP" && hasGuestNetwork(desktop);
    return {
      ...desktop,
      state: state === "WaitingIP" ? "Started" : state,
      screen: desktop.screen ?? this.hypervisor.openScreen(),
      ip: hasAddress ? (desktop.ip ?? this.hypervisor.addressOf(desktop.id)) : null,
    };
  }
}
