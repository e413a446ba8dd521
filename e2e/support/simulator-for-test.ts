import { onTestFinished } from "vitest";
import type { SimulatorOptions } from "../../simulator/index";
import { startTestSimulator } from "./simulator";

/** A test simulator that closes when the running vitest test ends. */
export async function simulatorForTest(options?: SimulatorOptions) {
  const sim = await startTestSimulator(options);
  onTestFinished(() => sim.close());
  return sim;
}
