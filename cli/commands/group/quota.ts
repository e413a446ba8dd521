import { IsardError } from "../../../src/common/errors";
import type { GroupQuota, QuotaFigures, QuotaResource, QuotaScope } from "../../../src/common/groups";
import { defineCommand, type FlagDefinition } from "../../definition";
import { GIGABYTES, jsonFlag, yesFlag } from "../../flags";
import type { Column } from "../../io/table";
import { groupQuotaJson } from "../../json/group";
import { groupName } from "./flags";

function countFlag(help: string) {
  return { value: "n", help, number: { min: 0, integer: true } } as const satisfies FlagDefinition;
}

function sizeFlag(help: string, min = 0) {
  return { value: "GiB", help, number: { min, integer: true, unit: GIGABYTES } } as const satisfies FlagDefinition;
}

/** The flag of each resource. Its help also names the resource in the table. */
const FIGURE_FLAGS = {
  users: countFlag("Users"),
  desktops: countFlag("Desktops"),
  temporary: countFlag("Temporary desktops"),
  running: countFlag("Running desktops"),
  vcpus: countFlag("vCPUs running"),
  memory: sizeFlag("Memory running (GiB)", 1),
  disk: sizeFlag("Disk in all (GiB)"),
  diskWarning: sizeFlag("Disk before a warning (GiB)"),
  desktopDisk: sizeFlag("Disk of one desktop (GiB)"),
  templates: countFlag("Templates"),
  media: countFlag("Media"),
  classes: countFlag("Classes"),
  classStudents: countFlag("Students in a class"),
  classMachines: countFlag("Machines in a class"),
  classRunning: countFlag("Running class desktops"),
};

function flagOf(resource: QuotaResource): keyof typeof FIGURE_FLAGS {
  return resource.replace(/GiB$/, "") as keyof typeof FIGURE_FLAGS;
}

function columnsOf(quota: GroupQuota): Column<QuotaResource>[] {
  const figure = (scope: QuotaScope) => (resource: QuotaResource) => {
    if (!quota.resources[scope].includes(resource)) return null;
    const inherited = quota.category[scope]?.[resource];
    return quota[scope]?.[resource] ?? (inherited === undefined ? "no limit" : `${inherited} (category)`);
  };
  return [
    { header: "Resource", value: (resource) => FIGURE_FLAGS[flagOf(resource)].help, whole: true },
    { header: "Each member", value: figure("quota") },
    { header: "Whole group", value: figure("limits") },
  ];
}

export default defineCommand({
  name: "quota",
  summary: "Show or change a group's quota and limits",
  description:
    "The quota bounds each member. The limits bound the whole group, and the figures go there with --limits. A figure that is not given stays as it is.",
  arguments: { name: groupName },
  flags: {
    ...FIGURE_FLAGS,
    limits: { help: "Change the whole group's limits, not each member's quota" },
    remove: { help: "Remove the quota, or the limits, so that the category's apply" },
    resetMembers: { help: "Remove the members' own quotas, so that the group's applies to them" },
    yes: yesFlag,
    json: jsonFlag,
  },
  examples: [
    ['isard group quota "SMX 1A" --desktops 3 --memory 8', "Give each member 3 desktops and 8 GiB"],
    ['isard group quota "SMX 1A" --limits --running 30', "Let the whole group run 30 at once"],
  ],
  async run({ account, io, ctx }, { name }, flags) {
    const { QUOTA_RESOURCES } = await import("../../../src/common/groups");
    const given = QUOTA_RESOURCES.filter((resource) => flags[flagOf(resource)] !== undefined);
    const figures: QuotaFigures = Object.fromEntries(given.map((resource) => [resource, flags[flagOf(resource)]]));
    const { remove, resetMembers, yes: confirmed } = flags;
    if (remove && given.length > 0)
      throw new IsardError("usage", {
        problem: "Figures cannot be given with --remove.",
        hint: "Give one or the other.",
      });

    const { groups } = await account.loadAdmin();
    const group = { name };
    const scope = flags.limits ? "limits" : "quota";
    const quota = await (given.length > 0 || remove || resetMembers
      ? groups.setQuota({ group, scope, figures: remove ? null : figures, resetMembers, confirmed }, ctx)
      : groups.quota({ group }, ctx));
    const rows = QUOTA_RESOURCES.filter((resource) => Object.values(quota.resources).flat().includes(resource));
    await io.printTable(groupQuotaJson(quota), columnsOf(quota), rows);
    const count = quota.membersWithOwnQuota.length;
    if (count > 0) {
      const who = count === 1 ? "1 member has" : `${count} members have`;
      io.warn(`${who} a quota of their own, which applies in place of the group's. --reset-members removes it.`);
    }
  },
});
