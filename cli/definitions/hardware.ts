import { GIGABYTES, type OptionDefinition } from "../definition";

/** Read them with `hardwareFrom`, in cli/shared/hardware.ts. */
export const HARDWARE_OPTIONS: OptionDefinition[] = [
  { flags: "--vcpus <count>", help: "Number of virtual CPUs", number: { min: 1, max: 512, integer: true } },
  {
    flags: "--memory <GiB>",
    help: "Memory in GiB, such as 4 or 1.5",
    number: { min: 0.025, max: 1000, unit: GIGABYTES },
  },
  { flags: "--network <name>", help: "A network to connect to; repeat it to name them all", repeatable: true },
];

export const EDIT_OPTIONS: OptionDefinition[] = [
  { flags: "-n, --name <name>", help: "A new name, 4 to 50 characters" },
  { flags: "-d, --description <text>", help: "A new description, up to 255 characters" },
  ...HARDWARE_OPTIONS,
];

export const SHOW_HARDWARE_OPTION: OptionDefinition = { flags: "-H, --hardware", help: "Add CPU and memory" };
