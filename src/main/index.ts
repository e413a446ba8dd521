import { runApp } from "./electron/run";
import { thisComputer } from "./system/environment";

runApp({
  computer: thisComputer(),
  startDemo: async (computer) => (await import("./demo")).startDemo(computer),
});
