import { runApp } from "./electron/run";
import { thisComputer } from "./system/computer";

runApp({
  computer: thisComputer(),
  startDemo: () => Promise.reject(new Error("the demo is not wired in yet")),
});
