import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Deployment, Hardware, StudentDesktop } from "../../../common/model";
import { checkNameFree, checkNaming, findNamed } from "../../../common/names/validate";
import { can } from "../../../common/permissions";
import type { WaitOptions } from "../desktops/state-reader";
import { checkHardware } from "../hardware/hardware";
import { acceptBeforePrompt, type Ref } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce, sendOnce } from "../operations/send-once";
import { whenTemplateUsable } from "../templates/wait";
import { isBusy } from "./class-desktops";
import type { ClassDeps } from "./deps";
import { warnOfEscapedName } from "./escaped-names";
import { type ClassDesktop, namedByLabel } from "./labels";
import { type RosterNames, resolveRoster } from "./membership";

export interface CreateClassInput {
  name: string;
  description?: string;
  template: Ref;
  /** The name of each student's desktop. By default it is the class's. */
  desktopName?: string;
  roster: RosterNames;
  visible: boolean;
  hardware?: Partial<Hardware>;
}

/** Creates a class, and returns once it exists. The server makes its desktops afterwards: see `waitUntilCreated`. */
export async function create(deps: ClassDeps, input: CreateClassInput, ctx: OperationContext): Promise<Deployment> {
  const { api, classes, templates } = deps;
  const { signal } = ctx;
  const { description = "", visible } = input;
  const existing = await classes.list(ctx);
  const roster = await resolveRoster(deps, input.roster, ctx);
  const template = await templates.one(input.template, { accept: "typo" }, ctx);
  const name = input.name.trim();
  const desktopName = input.desktopName?.trim() || name;
  checkNaming({ name, description });
  checkNaming({ name: desktopName });
  checkNameFree(existing, name);
  const hardware = input.hardware && checkHardware(input.hardware, await api.allowedHardware(signal));

  const request = { name, description, desktopName, templateId: template.id, roster, visible, hardware };
  const id = await sendOnce(
    () => whenTemplateUsable(api, { template }, () => api.createDeployment(request, signal), ctx),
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
  const deployment = await classes.one(input.class, { accept: "typo" }, ctx);
  await creation.waitUntilComplete(deployment, input, ctx);
  return classDesktops.list(deployment, ctx);
}

/** Gives a desktop to everyone on the roster who has none, and returns the new desktops. */
export async function sync(
  deps: ClassDeps,
  input: ConfirmOptions & WaitOptions & { class: Ref },
  ctx: OperationContext,
): Promise<ClassDesktop[]> {
  const { api, classes, classDesktops, creation } = deps;
  const deployment = await classes.one(input.class, { accept: "substring" }, ctx);
  const listed = await classDesktops.list(deployment, ctx);
  await warnOfEscapedName(deps, deployment, listed, input, ctx);
  const addMissing = (before: StudentDesktop[]): Promise<void> =>
    changeOnce(
      () => api.addMissingDeploymentDesktops(deployment.id, ctx.signal),
      async () => (await classDesktops.list(deployment, ctx)).length > before.length,
      ctx.signal,
    );
  await creation.requestWhenIdle(deployment, addMissing, input, ctx);
  await creation.waitUntilComplete(deployment, input, ctx);
  const known = new Set(listed.map(({ id }) => id));
  return (await classDesktops.list(deployment, ctx)).filter(({ id }) => !known.has(id));
}

/** Deletes a class with its desktops. They are shut down first, as the server demands. */
export async function deleteClass(
  { api, classes, classDesktops, power, host }: ClassDeps,
  input: ConfirmOptions & WaitOptions & { class: Ref; permanent?: boolean },
  ctx: OperationContext,
): Promise<{ deployment: Deployment; permanent: boolean }> {
  const { signal } = ctx;
  const deployment = await classes.one(input.class, { accept: acceptBeforePrompt(input, ctx) }, ctx);
  const { id, name, total } = deployment;
  if (!can(await api.user(signal), "delete-class", deployment)) throw new IsardError("class-owner-only", { name });
  const permanent = input.permanent === true || !(await api.hasTrash(signal));
  const busy = (await classDesktops.list(deployment, ctx)).filter(isBusy);
  const details = [
    msg(permanent ? "class-delete-for-good" : "class-delete-to-trash", { count: total }),
    ...(busy.length > 0 ? [msg("class-shuts-down-first", { count: busy.length })] : []),
  ];
  await confirmDestructive({ question: msg("class-delete-question", { name, server: host }), details }, input, ctx);
  if (busy.length > 0) {
    // The class is listed again, since the question may have been open for a long time.
    const desktops = (await classDesktops.list(deployment, ctx)).filter(isBusy).map(namedByLabel);
    const outcomes = await power.stopMany(desktops, { timeoutSeconds: input.timeoutSeconds, wait: true }, ctx);
    // This action returns no outcomes, so a batch error would hide the cause.
    ctx.signal?.throwIfAborted();
    const failure = outcomes.find((outcome) => !outcome.ok);
    if (failure) throw failure.error;
  }
  await changeOnce(
    () => api.deleteDeployment(id, permanent, signal),
    async () => (await classes.list(ctx)).every((listed) => listed.id !== id),
    signal,
  );
  return { deployment, permanent };
}
