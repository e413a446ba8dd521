import { randomUUID } from "node:crypto";
import { defaultHardware, newDesktop, newTarget, ROOMY_QUOTA } from "./defaults";
import { Store, type StoreOptions } from "./store";
import type { Category, Desktop, Group, Hardware, Target, User } from "./types";

export const DEMO_ACCOUNT = { category: "default", username: "teacher", password: "demo-teacher" } as const;

export interface WorldOptions extends StoreOptions {
  /** The demo account gets this many stopped desktops. Without it, the world is a small school. */
  desktops?: number;
}

export class World extends Store {
  /** The demo account, as it was at the start. */
  readonly teacher: User;

  constructor(options: WorldOptions = {}) {
    super(options);
    this.addCategory({ id: DEMO_ACCOUNT.category, name: "Demo School" });
    const group = this.addGroup({ name: "Teachers" });
    const { username, password } = DEMO_ACCOUNT;
    this.teacher = this.addUser({ username, password, name: "Marta Puig", role: "advanced", groupId: group.id });
    for (let n = 1; n <= (options.desktops ?? 0); n++) this.addDesktop({ name: `desktop-${`${n}`.padStart(3, "0")}` });
  }

  addCategory(fields: Partial<Category> & { name: string }): Category {
    const id = fields.id ?? randomUUID();
    return this.categories.put({ id, urlName: id, shownAtLogin: true, maintenance: false, ...fields });
  }

  addGroup(fields: Partial<Group> & { name: string }): Group {
    return this.groups.put({ id: randomUUID(), description: "", categoryId: "default", codes: {}, ...fields });
  }

  addUser(fields: Partial<User> & { username: string }): User {
    return this.users.put({
      id: randomUUID(),
      password: `demo-${fields.username}`,
      provider: "local",
      name: fields.username,
      email: `${fields.username}@school.example`,
      role: "user",
      categoryId: DEMO_ACCOUNT.category,
      groupId: fields.groupId ?? this.teacher.groupId,
      active: true,
      quota: ROOMY_QUOTA,
      mayUseBastion: true,
      forbiddenHardware: [],
      sshKey: null,
      ...fields,
    });
  }

  addDesktop(fields: Partial<Omit<Desktop, "hardware">> & { name: string; hardware?: Partial<Hardware> }): Desktop {
    const hardware = { ...defaultHardware(), ...fields.hardware };
    const running = fields.state === "Started" && {
      screen: { basePort: 5900 + 3 * this.desktops.size, password: randomUUID().replaceAll("-", "") },
      ip: `10.2.0.${this.desktops.size + 2}`,
    };
    return this.desktops.put({ ...newDesktop(fields.name, this.teacher.id), ...running, ...fields, hardware });
  }

  /** The desktop with this id or name, as it is now. */
  desktop(idOrName: string): Desktop {
    const desktop = this.desktops.get(idOrName) ?? this.desktops.find(({ name }) => name === idOrName);
    if (!desktop) throw new Error(`The simulator has no desktop ${idOrName}`);
    return desktop;
  }

  /** The desktop's bastion target, created disabled if it has none. */
  target(idOrName: string): Target {
    const desktop = this.desktop(idOrName);
    return this.targets.find(({ desktop_id }) => desktop_id === desktop.id) ?? this.targets.put(newTarget(desktop));
  }
}
