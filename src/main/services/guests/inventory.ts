import { Scalar, stringify } from "yaml";
import { looseName } from "../../../common/names/normalize";
import { selectClassStudents } from "../classes/desktop-finder";
import type { ClassStudents } from "../desktops/finder";
import type { OperationContext } from "../operations/operation-context";
import type { GuestsDeps } from "./deps";
import type { HostsOptions } from "./ssh/openssh/hosts-file";
import { quoteCommand } from "./ssh/quoting";
import { type AliasedDesktop, aliasDesktops, buildHosts, isardCommandFor } from "./ssh-hosts";

type Variables = Record<string, string | number | boolean | null>;

/** The settings that are left to Ansible, which shares one connection among a host's tasks. */
const ANSIBLE_SETTINGS = ["ControlMaster", "ControlPath"];
/** Ansible's limit for connecting. Its default of 10 s is too short for a desktop that has to start. */
const TIMEOUT_SECONDS = 120;

export interface InventoryInput extends HostsOptions {
  students: ClassStudents;
}

/** An Ansible inventory of a class, with a group for each machine. It changes nothing: a first connection adds the key. */
export async function ansibleInventory(
  deps: GuestsDeps,
  input: InventoryInput,
  ctx: OperationContext,
): Promise<{ json: object; yaml: string }> {
  const selection = await selectClassStudents(deps, input.students, "substring", ctx);
  const aliased = aliasDesktops([], [selection]);
  const connect = (await deps.ssh.isV16Bastion()) ? throughIsard : throughOpenSsh;
  const connections = await connect(deps, aliased, input, ctx);

  const build = (markUnsafe: (text: string) => unknown): object => {
    const groups = new Map<string, { hosts: Record<string, object> }>();
    for (const [index, { desktop, alias }] of aliased.entries()) {
      const { username, student, machine = "" } = selection.selected.find(({ id }) => id === desktop.id) ?? {};
      const about = { isard_student: username ?? null, isard_student_name: student?.name, isard_machine: machine };
      // Ansible runs `{{ … }}` in a value on the teacher's computer, and a student may choose their own name.
      const variables = Object.entries({ ...about, ...connections[index] }).map(([name, value]) => [
        name,
        typeof value === "string" && /\{|^#jinja2/.test(value) ? markUnsafe(value) : value,
      ]);
      const group = groups.get(groupName(machine)) ?? { hosts: {} };
      group.hosts[alias] = Object.fromEntries(variables);
      groups.set(groupName(machine), group);
    }
    return { all: { children: Object.fromEntries(groups) } };
  };
  const tagged = build((text) => Object.assign(new Scalar(text), { tag: "!unsafe" }));
  return {
    json: build((text) => ({ __ansible_unsafe: text })),
    // Ansible reads YAML 1.1, in which a user name such as `no` needs quotes.
    yaml: stringify(tagged, { version: "1.1", lineWidth: 0 }),
  };
}

/** The bastion's user name is not given as `ansible_user`, which Ansible would take for the guest's account. */
async function throughOpenSsh(
  deps: GuestsDeps,
  desktops: AliasedDesktop[],
  options: HostsOptions,
  ctx: OperationContext,
): Promise<Variables[]> {
  return (await buildHosts(deps, desktops, options, ctx)).map(({ settings }) => {
    const ours = settings.filter(([keyword]) => !ANSIBLE_SETTINGS.includes(keyword));
    const args = quoteCommand(ours.flatMap((setting) => ["-o", setting.join("=")]));
    return { ansible_ssh_timeout: TIMEOUT_SECONDS, ansible_ssh_common_args: args };
  });
}

/**
 * Has Ansible run `isard ssh-command` in place of ssh, since OpenSSH loses exit codes and output through server 16's
 * bastion. The program is `env`, because Ansible takes a single word there, and may put `-vvv` after it.
 */
async function throughIsard(deps: GuestsDeps, desktops: AliasedDesktop[], options: HostsOptions): Promise<Variables[]> {
  await deps.targets.address();
  const { path: identity } = await deps.identities.choose(options.identity);
  return desktops.map((desktop) => ({
    ansible_ssh_timeout: TIMEOUT_SECONDS,
    ansible_ssh_executable: "env",
    ansible_ssh_args: quoteCommand([...isardCommandFor(deps, "ssh-command", desktop, { ...options, identity }), "--"]),
    ansible_ssh_transfer_method: "piped",
    ansible_ssh_pipelining: true,
  }));
}

/** A machine's name as a group's, which must be an identifier and none of Ansible's own two. */
function groupName(machine: string): string {
  const name = /^\w+$/.test(machine) ? machine : looseName(machine).replace(/\W+/g, "_");
  return /^(\d|all$|ungrouped$|$)/.test(name) ? `machine_${name}` : name;
}
