import { IsardError, isIsardError } from "../../../common/errors";
import { type Message, msg } from "../../../common/messages/message";
import type { Hardware, SchoolClass, StudentDesktop } from "../../../common/model";
import { checkNameFree, checkNaming, findNamed } from "../../../common/names/validate";
import type { BatchResult } from "../../../common/outcomes";
import { can } from "../../../common/permissions";
import type { WaitOptions } from "../desktops/state-reader";
import { checkHardware } from "../hardware/hardware";
import { classDesktopHardware, reportReducedHardware } from "../hardware/inherit";
import { withoutUndefined } from "../hardware/validate-edit";
import { acceptBeforePrompt, type Ref } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { runOnMany } from "../operations/run-on-many";
import { changeOnce, sendOnce } from "../operations/send-once";
import { whenTemplateUsable } from "../templates/wait";
import { isBusy } from "./class-desktops";
import type { ClassDeps } from "./deps";
import { warnOfEscapedName } from "./escaped-names";
import { forEachDeployment } from "./for-each-deployment";
import { type ClassDesktop, namedByLabel } from "./labels";
import { type RosterNames, resolveRoster } from "./membership";
import { type ClassSelection, selectClasses } from "./selector";

export interface CreateClassInput {
  name: string;
  description?: string;
  template: Ref;
  /** The name of each student's desktop. By default it is the class's. */
  desktopName?: string;
  roster: RosterNames;
  visible: boolean;
  studentsMayReset?: boolean;
  hardware?: Partial<Hardware>;
}

/** Creates a class, and returns once it exists. The server makes its desktops afterwards: see `waitUntilCreated`. */
export async function create(deps: ClassDeps, input: CreateClassInput, ctx: OperationContext): Promise<SchoolClass> {
  const { api, classes, templates } = deps;
  const { signal } = ctx;
  const { description = "", visible, studentsMayReset } = input;
  const existing = await classes.list(ctx);
  const roster = await resolveRoster(deps, input.roster, ctx);
  const template = await templates.one(input.template, { accept: "typo" }, ctx);
  const name = input.name.trim();
  const desktopName = input.desktopName?.trim() || name;
  checkNaming({ name, description });
  checkNaming({ name: desktopName });
  checkNameFree(existing, name);
  const allowed = await api.allowedHardware(signal);
  const asked = checkHardware(withoutUndefined(input.hardware ?? {}), allowed);

  const request = { name, description, roster, visible, studentsMayReset };
  const send = async (): Promise<string> => {
    const sources = { template: (await api.templateSettings(template.id, signal)).hardware, asked, allowed };
    const recipes = [{ desktopName, templateId: template.id, hardware: classDesktopHardware(sources) }];
    const newId = await api.createDeployment({ ...request, recipes }, signal);
    reportReducedHardware(sources, ctx);
    return newId;
  };
  const id = await sendOnce(
    () => whenTemplateUsable(api, { template }, send, ctx),
    async () => findNamed(await classes.list(ctx), name)?.id,
    signal,
  ).catch((error) => {
    // The class's own name was free a moment ago, so the name that clashes is the desktops'.
    throw isIsardError(error, "name-exists") ? new IsardError("class-desktop-name-taken", { desktopName }) : error;
  });
  return classes.get(id, ctx);
}

/** Waits until the server has made a new class's desktops, and returns them. */
export async function waitUntilCreated(
  { classes, classDesktops, creation }: ClassDeps,
  input: WaitOptions & { class: Ref },
  ctx: OperationContext,
): Promise<ClassDesktop[]> {
  const schoolClass = await classes.one(input.class, { accept: "typo" }, ctx);
  await creation.waitUntilComplete(schoolClass, input, ctx);
  return classDesktops.list(schoolClass, ctx);
}

/** Gives a desktop to everyone on the roster who has none, and returns the new desktops. */
export async function sync(
  deps: ClassDeps,
  input: ConfirmOptions & WaitOptions & { class: Ref },
  ctx: OperationContext,
): Promise<ClassDesktop[]> {
  const { api, classes, classDesktops, creation } = deps;
  const schoolClass = await classes.one(input.class, { accept: "substring" }, ctx);
  const listed = await classDesktops.list(schoolClass, ctx);
  await warnOfEscapedName(deps, schoolClass, listed, input, ctx);
  await forEachDeployment(schoolClass, (deployment) => {
    const addMissing = (before: StudentDesktop[]): Promise<void> =>
      changeOnce(
        () => api.addMissingDeploymentDesktops(deployment.id, ctx.signal),
        async () => (await api.deploymentDesktops(deployment.id, ctx.signal)).length > before.length,
        ctx.signal,
      );
    return creation.requestWhenIdle(deployment, addMissing, input, ctx);
  });
  await creation.waitUntilComplete(schoolClass, input, ctx);
  const known = new Set(listed.map(({ id }) => id));
  return (await classDesktops.list(schoolClass, ctx)).filter(({ id }) => !known.has(id));
}

/** Deletes classes with their desktops, after one question. A result's `permanent` is false when it went to the trash. */
export async function deleteClasses(
  deps: ClassDeps,
  input: ConfirmOptions & WaitOptions & ClassSelection & { permanent?: boolean },
  ctx: OperationContext,
): Promise<BatchResult<SchoolClass, { permanent: boolean }>> {
  const { api, classes, classDesktops, host } = deps;
  const { items, single } = await selectClasses(classes, input, acceptBeforePrompt(input, ctx), ctx);
  const user = await api.user(ctx.signal);
  const coTaught = items.find((schoolClass) => !can(user, "delete-class", schoolClass));
  if (coTaught) throw new IsardError("class-owner-only", { name: coTaught.name });
  const permanent = input.permanent === true || !(await api.hasTrash(ctx.signal));
  const desktops = (await Promise.all(items.map((schoolClass) => classDesktops.list(schoolClass, ctx)))).flat();
  await confirmDestructive(deletionPrompt(items, desktops, permanent, host), input, ctx);
  const run = async (schoolClass: SchoolClass, each: OperationContext): Promise<{ permanent: boolean }> => {
    await deleteClass(deps, schoolClass, { ...input, permanent }, each);
    return { permanent };
  };
  return { outcomes: await runOnMany(items, { run }, ctx), misses: [], single };
}

function deletionPrompt(
  classes: SchoolClass[],
  desktops: ClassDesktop[],
  permanent: boolean,
  server: string,
): { question: Message; details: Message[] } {
  const count = desktops.length;
  const busy = desktops.filter(isBusy).length;
  const shutdown = busy > 0 ? [msg("class-shuts-down-first", { count: busy })] : [];
  const [only] = classes;
  if (only && classes.length === 1) {
    const fate = msg(permanent ? "class-delete-for-good" : "class-delete-to-trash", { count });
    return { question: msg("class-delete-question", { name: only.name, server }), details: [fate, ...shutdown] };
  }
  // Every name is shown, since a glob may match more than the user thinks.
  const names = classes.map(({ name }) => `"${name}"`).join(", ");
  const fate = msg(permanent ? "class-delete-many-for-good" : "class-delete-many-to-trash", { count });
  return { question: msg("class-delete-many-question", { names, server }), details: [fate, ...shutdown] };
}

/** Shuts a class's desktops down, as the server demands, and deletes its deployments. */
async function deleteClass(
  { api, classDesktops, power }: ClassDeps,
  schoolClass: SchoolClass,
  { timeoutSeconds, permanent }: WaitOptions & { permanent: boolean },
  ctx: OperationContext,
): Promise<void> {
  const { signal } = ctx;
  // The class is listed again, since the question may have been open for a long time.
  const busy = (await classDesktops.list(schoolClass, ctx)).filter(isBusy).map(namedByLabel);
  const outcomes = await power.stopMany(busy, { timeoutSeconds, wait: true }, ctx);
  // A class has one outcome, so a batch error would hide the cause.
  signal?.throwIfAborted();
  const failure = outcomes.find((outcome) => !outcome.ok);
  if (failure) throw failure.error;
  // The first deployment goes last, so that a class that is deleted in part keeps its id.
  for (const { id } of [...schoolClass.deployments].reverse()) {
    await changeOnce(
      () => api.deleteDeployment(id, permanent, signal),
      async () => (await api.deployments(signal)).every((listed) => listed.id !== id),
      signal,
    );
  }
}
