import { runApp } from "./electron/run";
import { currentEnvironment } from "./system/environment";

runApp({
  environment: currentEnvironment(),
  startDemo: async (environment) => (await import("./demo")).startDemo(environment),
});
