import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";
import config from "../.dependency-cruiser.mjs";
import { scratchFolder } from "../e2e/support/scratch";

const types = (path) => `import type { A } from "${path}"; export type B = A;`;
const values = (path) => `import { a } from "${path}"; export const b = a;`;

/** For each rule, a file that breaks it. */
const VIOLATIONS = [
  ["layer-common", "src/common/x.ts", types("../main/system/empty")],
  ["layer-system", "src/main/system/x.ts", types("../isardvdi/empty")],
  ["layer-isardvdi", "src/main/isardvdi/x.ts", types("../services/empty")],
  ["layer-services", "src/main/services/x.ts", 'export const b = () => import("../backend/contract");'],
  ["layer-backend", "src/main/backend/x.ts", types("../services/empty")],
  ["layer-electron", "src/main/electron/x.ts", values("../system/empty")],
  ["layer-app-entry", "src/main/index.ts", values("./isardvdi/empty")],
  ["layer-app-demo", "src/main/demo.ts", values("./system/empty")],
  ["layer-preload", "src/preload/x.ts", types("../main/services/empty")],
  ["layer-renderer", "src/renderer/x.tsx", `${types("../main/services/empty")} export const c = <p />;`],
  ["layer-cli", "cli/x.ts", values("../src/main/backend/contract")],
  ["layer-cli-servers", "cli/servers/x.ts", values("../../src/main/system/empty")],
  ["layer-server", "server/x.ts", values("../src/main/backend/contract")],
  ["layer-simulator", "simulator/x.ts", types("../src/common/empty")],
  ["ssh-is-private-to-guests", "src/main/services/y.ts", types("./guests/ssh/empty")],
  ["servers-load-on-demand", "cli/y.ts", values("./servers/x")],
  ["page-imports-only-types-of-backend", "src/renderer/y.ts", values("../main/backend/contract")],
  ["no-electron-outside-electron-and-preload", "cli/z.ts", types("electron")],
  ["no-node-in-the-page", "src/common/y.ts", values("node:fs")],
  ["no-circular-imports", "cli/first.ts", types("./second")],
  ["no-circular-folders", "cli/one/x.ts", types("../two/empty")],
  ["no-unresolved-imports", "server/y.ts", values("./missing")],
];

const EMPTY_FILE_FOLDERS = ["system", "isardvdi", "services", "services/guests/ssh"].map((name) => `src/main/${name}`);

test("each import rule reports a file that breaks it", () => {
  const root = scratchFolder();
  const files = [
    ...VIOLATIONS.map(([, path, source]) => [path, source]),
    ...[...EMPTY_FILE_FOLDERS, "src/common", "cli/one", "cli/two"].map((folder) => [`${folder}/empty.ts`, ""]),
    ["src/main/backend/contract.ts", ""],
    ["cli/second.ts", types("./first")],
    ["cli/two/x.ts", types("../one/empty")],
  ];
  for (const [path, source] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), source);
  }
  symlinkSync(resolve("node_modules"), join(root, "node_modules"), "junction");

  const program = resolve("node_modules/dependency-cruiser/bin/dependency-cruise.mjs");
  const args = [
    program,
    "--config",
    resolve(".dependency-cruiser.mjs"),
    "--output-type",
    "json",
    "src",
    "cli",
    "server",
    "simulator",
  ];
  const { summary } = JSON.parse(spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" }).stdout);
  const reported = summary.violations.map(({ rule, from }) => [rule.name, from]);

  expect(VIOLATIONS.map(([rule]) => rule)).toEqual(config.forbidden.map(({ name }) => name));
  for (const [rule, path] of VIOLATIONS) {
    expect(reported).toContainEqual([rule, rule === "no-circular-folders" ? dirname(path) : path]);
  }
});
