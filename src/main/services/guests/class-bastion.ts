import { type Message, msg } from "../../../common/messages/message";
import type { BastionTarget, ClassBastion, SchoolClass } from "../../../common/model";
import type { Outcome } from "../../../common/outcomes";
import { forEachDeployment } from "../classes/for-each-deployment";
import { type ClassDesktop, namedByLabel } from "../classes/labels";
import { acceptBeforePrompt, type Ref } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { runOnMany } from "../operations/run-on-many";
import { changeOnce } from "../operations/send-once";
import type { GuestsDeps } from "./deps";

export interface ClassBastionState extends ClassBastion {
  schoolClass: SchoolClass;
  /** Whether the server keeps the settings with the class, and applies them at each start. Server 16 does not. */
  storedWithClass: boolean;
}

interface ClassBastionInput extends ConfirmOptions {
  class: Ref;
  /** The settings to change. Without any, nothing is written. */
  change?: Partial<ClassBastion>;
}

/** Reads or changes the bastion settings of all the desktops of a class. On 16 it goes through them one by one. */
export async function classBastion(
  deps: GuestsDeps,
  input: ClassBastionInput,
  ctx: OperationContext,
): Promise<ClassBastionState> {
  const change: Partial<ClassBastion> = Object.fromEntries(
    Object.entries(input.change ?? {}).filter(([, value]) => value !== undefined),
  );
  const changes = Object.keys(change).length > 0;
  const accept = changes ? acceptBeforePrompt(input, ctx) : "typo";
  const schoolClass = await deps.classes.one(input.class, { accept }, ctx);
  // This throws where the bastion is off, so that nobody is asked only to be refused.
  await deps.targets.address();
  const stored = await deps.api.deploymentBastion(schoolClass.id, ctx.signal);
  const storedWithClass = stored !== null;
  const desktops = stored ? [] : (await deps.classDesktops.list(schoolClass, ctx)).map(namedByLabel);
  const settings = { ...(stored ?? (await readFromDesktops(deps, desktops, ctx))), ...change };
  if (changes) {
    const question = msg("class-bastion-question", { name: schoolClass.name });
    await confirmDestructive({ question, details: effectsOf(settings, change, storedWithClass) }, input, ctx);
    await (stored ? saveWithClass(deps, schoolClass, settings, ctx) : saveOnDesktops(deps, desktops, change, ctx));
  }
  return { ...settings, schoolClass, storedWithClass };
}

function effectsOf(
  { web, httpPort, httpsPort }: ClassBastion,
  change: Partial<ClassBastion>,
  storedWithClass: boolean,
): Message[] {
  return [
    web && msg("class-bastion-publishes", { httpPort: String(httpPort), httpsPort: String(httpsPort) }),
    !web && (storedWithClass || change.web === false) && msg("class-bastion-ends-sharing"),
    msg(storedWithClass ? "class-bastion-every-start" : "class-bastion-not-late-joiners"),
  ].filter((effect) => effect !== false);
}

async function saveWithClass(
  { api }: GuestsDeps,
  schoolClass: SchoolClass,
  settings: ClassBastion,
  { signal }: OperationContext,
): Promise<void> {
  await forEachDeployment(schoolClass, ({ id }) =>
    changeOnce(
      () => api.saveDeploymentBastion(id, settings, signal),
      async () => includes(await api.deploymentBastion(id, signal), settings),
      signal,
    ),
  );
}

/** The settings that the desktops have. A service counts as on only if it is on in all of them. */
async function readFromDesktops(
  { targets }: GuestsDeps,
  desktops: ClassDesktop[],
  ctx: OperationContext,
): Promise<ClassBastion> {
  const all = valuesOrFirstError(
    await runOnMany(desktops, { run: async (desktop) => settingsOf(await targets.read(desktop, ctx.signal)) }, ctx),
  );
  const [first] = all;
  if (!first) return { ssh: false, sshPort: 22, web: false, httpPort: 80, httpsPort: 443 };
  return { ...first, ssh: all.every(({ ssh }) => ssh), web: all.every(({ web }) => web) };
}

async function saveOnDesktops(
  { targets }: GuestsDeps,
  desktops: ClassDesktop[],
  change: Partial<ClassBastion>,
  ctx: OperationContext,
): Promise<void> {
  const isSaved = (target: BastionTarget): boolean => includes(settingsOf(target), change);
  const run = async (desktop: ClassDesktop): Promise<void> => {
    const target = await targets.read(desktop, ctx.signal);
    if (isSaved(target)) return;
    const { ssh, sshPort, web, httpPort, httpsPort } = { ...settingsOf(target), ...change };
    const changed = {
      ...target,
      ssh: { ...target.ssh, enabled: ssh, port: sshPort },
      http: { ...target.http, enabled: web, httpPort, httpsPort },
    };
    await targets.save(desktop.id, changed, isSaved, ctx.signal);
  };
  valuesOrFirstError(await runOnMany(desktops, { run }, ctx));
}

function settingsOf({ ssh, http }: BastionTarget): ClassBastion {
  return { ssh: ssh.enabled, sshPort: ssh.port, web: http.enabled, httpPort: http.httpPort, httpsPort: http.httpsPort };
}

function includes(settings: ClassBastion | null, part: Partial<ClassBastion>): boolean {
  return Object.entries(part).every(([key, value]) => settings?.[key as keyof ClassBastion] === value);
}

/** Throws a failure's own error, since no table of results is shown. Trying again skips the desktops that are done. */
function valuesOrFirstError<T>(outcomes: Outcome<ClassDesktop, T>[]): T[] {
  return outcomes.map((outcome) => {
    if (!outcome.ok) throw outcome.error;
    return outcome.value;
  });
}
