import { IsardError } from "../../src/common/errors";
import type { Desktop } from "../../src/common/model";
import type { SshOptions } from "../../src/main/services/guests/ssh/bastion/prepare-access";
import type { CommandContext } from "../context";
import { chooseDesktops } from "../shared/desktop";

export interface SelectionFlags {
  all?: boolean;
  deployment?: string;
  student?: string[];
  start?: boolean;
  identity?: string;
}

export interface Guest {
  desktop: Desktop;
  /** What tells it from the others: the student, since a class's desktops share one name. */
  label: string;
  student: string | null;
}

export interface Guests {
  guests: Guest[];
  /** Decided by how they were named, never by how many there turned out to be, so that scripts can rely on it. */
  isMany: boolean;
  sshOptions: Pick<SshOptions, "start" | "identity" | "power">;
}

/** A name that leads nowhere stops the whole command: nothing has been done yet. */
export async function selectGuests(context: CommandContext, names: string[], flags: SelectionFlags): Promise<Guests> {
  const { account, ctx } = context;
  const resolving = { ...ctx, accept: "substring" } as const;
  const { identity } = flags;
  if (flags.student && !flags.deployment) throw usage("--student needs --deployment.");
  if (names.length > 0 && flags.deployment) {
    throw usage("Desktops cannot be named together with --deployment.");
  }

  if (flags.deployment) {
    const classDesktops = await account.classes.open(flags.deployment, resolving);
    const desktops = await classDesktops.students(flags.student ?? [], resolving);
    const guests = desktops.map((desktop) => ({ desktop, label: desktop.label, student: desktop.label }));
    return { guests, isMany: true, sshOptions: { start: flags.start ?? false, identity, power: classDesktops.power } };
  }

  const { items, misses, single } = await chooseDesktops(context, names, { accept: "substring", all: flags.all });
  if (misses[0]) throw misses[0].error;
  const guests = items.map((desktop) => ({ desktop, label: desktop.name, student: null }));
  return { guests, isMany: !single, sshOptions: { start: flags.start ?? single, identity } };
}

function usage(problem: string): IsardError {
  return new IsardError("usage", {
    problem,
    hint: "Name desktops, or give --all, or --deployment with any --student.",
  });
}
