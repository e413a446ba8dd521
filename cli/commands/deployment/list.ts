import type { Deployment } from "../../../src/main/services/model";
import type { CommandContext } from "../../context";
import type { Column } from "../../io/table";
import { classJson } from "./shared";

const COLUMNS: Column<Deployment>[] = [
  { header: "Name", value: ({ name }) => name },
  { header: "Template", value: ({ templateName }) => templateName },
  { header: "Running", value: ({ started, total }) => `${started}/${total}`, whole: true },
  { header: "Visible", value: ({ visible }) => (visible ? "yes" : "no") },
  { header: "Role", value: ({ owned }) => (owned ? "owner" : "co-teacher") },
];

export async function run({ services, io, ctx }: CommandContext): Promise<void> {
  const classes = await (await services.classes()).list(ctx);
  const empty = "You have no classes. Make one with `isard deployment create`.";
  await io.printTable(classes.map(classJson), COLUMNS, classes, empty);
}
