import { IsardError } from "../../src/common/errors";
import type { Desktop } from "../../src/common/model";
import type { SshOptions } from "../../src/main/services/guests/ssh/bastion/prepare-access";
import type { CommandContext } from "../context";
import { toSelection } from "../shared/selection";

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
    const deployment = await account.classDeps.classes.one({ name: flags.deployment }, resolving, ctx);
    const desktops = (
      await account.classDeps.classDesktops.select(deployment, { students: flags.student, accept: "substring" }, ctx)
    ).filter(({ mine }) => flags.student || !mine);
    if (desktops.length === 0) throw new IsardError("class-empty", { name: deployment.name });
    const guests = desktops.map((desktop) => ({ desktop, label: desktop.label, student: desktop.label }));
    return { guests, isMany: true, sshOptions: { start: flags.start ?? false, identity } };
  }

  const { items, misses, single } = await account.desktopSelector.many(toSelection(names, flags), resolving, ctx);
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
