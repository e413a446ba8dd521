import type { Hardware, Named, Settings, SettingsChange } from "../../src/common/model";
import type { Outcome } from "../../src/common/outcomes";
import type { FlagValues } from "../definition";
import type { Io } from "../io/io";
import type { Column } from "../io/table";
import type { editFlags, hardwareFlags } from "./desktop-flags";

/** The hardware that the flags ask for, and no other field. */
export function hardwareFrom({ vcpus, memory, network }: FlagValues<typeof hardwareFlags>): Partial<Hardware> {
  return {
    ...(vcpus !== undefined && { vcpus }),
    ...(memory !== undefined && { memoryGiB: memory }),
    ...(network !== undefined && { networks: network }),
  };
}

/** Undefined when no flag asks for a change. */
export function changeFrom(flags: FlagValues<typeof editFlags>): SettingsChange | undefined {
  const { name, description } = flags;
  const hardware = hardwareFrom(flags);
  const isEmpty = name === undefined && description === undefined && Object.keys(hardware).length === 0;
  return isEmpty ? undefined : { name, description, hardware };
}

export function memoryText(gibibytes: number): string {
  return `${Number(gibibytes.toFixed(2))} GiB`;
}

export function hardwareText({ vcpus, memoryGiB, networks }: Hardware): string {
  return `${vcpus} vCPU, ${memoryText(memoryGiB)}, networks: ${networks.join(", ") || "none"}`;
}

export interface HardwareView<Row> {
  columns: Column<Row>[];
  json: (row: Row) => object;
}

/** What `--hardware` adds to a list. A row whose hardware could not be read stays, with dashes and a warning. */
export function hardwareView<Row extends Named>(io: Io, outcomes: Outcome<Row, Settings>[]): HardwareView<Row> {
  const found = new Map<string, Hardware>();
  for (const outcome of outcomes) {
    if (outcome.ok) found.set(outcome.item.id, outcome.value.hardware);
    else io.warn(`No hardware for "${outcome.item.name}": ${outcome.error.message}`);
  }
  const memory = ({ id }: Row): string | undefined => {
    const hardware = found.get(id);
    return hardware && memoryText(hardware.memoryGiB);
  };
  return {
    columns: [
      { header: "CPU", value: ({ id }) => found.get(id)?.vcpus },
      { header: "Memory", value: memory },
    ],
    json: ({ id }) => ({ hardware: found.get(id) ?? null }),
  };
}
