import { runApp } from "./electron/run";
import { currentEnvironment } from "./services";

runApp({
  environment: currentEnvironment(),
  startDemo: async (environment) => (await import("./demo")).startDemo(environment),
});
