// electron-builder's configuration. It reads the signing certificates from the environment.
// See docs/contributing/releasing.md.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../scripts/install.mjs";
import { PACKAGE } from "../scripts/release/project.mjs";

/**
 * @typedef {object} Folders
 * @property {string} package The built code, with a package.json that has no dependencies.
 * @property {string} resources Copied beside app.asar: bin/isard and the licences.
 * @property {string} system Copied to /usr by the deb.
 * @property {string} output
 */

const BUILD = join(ROOT, "build");
/** The app sets its feed as it runs, but electron-builder and fpm each insist on an address. */
const NO_ADDRESS = "https://isard-desktop.invalid";

/**
 * @param {Folders} folders
 * @param {{ updateUrl?: string, electronDist?: string, azureSignOptions?: import("electron-builder").WindowsConfiguration["azureSignOptions"] }} options
 * @returns {import("electron-builder").Configuration}
 */
export function appConfiguration(folders, { updateUrl = NO_ADDRESS, electronDist, azureSignOptions }) {
  const electronVersion = electronDist
    ? readFileSync(join(electronDist, "version"), "utf8").trim()
    : JSON.parse(readFileSync(join(ROOT, "node_modules/electron/package.json"), "utf8")).version;
  // With no version in its name, a file keeps its address under releases/latest/, and an AppImage its shortcuts.
  const named = (/** @type {string} */ system) => `${PACKAGE.name}-${system}-${process.arch}.\${ext}`;
  return {
    appId: PACKAGE.appId,
    // This names the folder in /opt, and Chromium cannot start its set-uid sandbox from a path with a space.
    productName: process.platform === "linux" ? PACKAGE.name : PACKAGE.productName,
    extraMetadata: { homepage: updateUrl, desktopName: `${PACKAGE.name}.desktop` },
    electronVersion,
    electronDist,
    directories: { output: folders.output, buildResources: BUILD },
    files: ["out/{main,preload,renderer}/**", "out/cli/release.json"],
    extraResources: [{ from: folders.resources, to: "." }],
    // Everything is bundled, so there is nothing to install or collect.
    beforeBuild: async () => false,
    // The default AppImage needs libfuse2, which Ubuntu no longer installs, and its menu entry turns the sandbox off.
    toolsets: { appimage: "1.0.3" },
    publish: { provider: "generic", url: updateUrl },
    electronFuses: {
      runAsNode: false,
      enableNodeCliInspectArguments: false,
      // Turning it off would take NODE_EXTRA_CA_CERTS with it, and a packaged app ignores `--require` anyway.
      enableNodeOptionsEnvironmentVariable: true,
      onlyLoadAppFromAsar: true,
      enableEmbeddedAsarIntegrityValidation: true,
      // Older runtimes, which only the tests use, do not have this one.
      ...(Number.parseInt(electronVersion, 10) >= 29 && { grantFileProtocolExtraPrivileges: false }),
      resetAdHocDarwinSignature: true,
    },

    win: { target: "nsis", icon: join(BUILD, "icons/icon.ico"), artifactName: named("windows"), azureSignOptions },
    nsis: {
      oneClick: false,
      perMachine: false,
      include: join(BUILD, "nsis/installer.nsh"),
      installerLanguages: ["en_US", "ca_ES", "es_ES"],
      // NSIS warns that Catalan lacks the words of a page that this installer does not have.
      warningsAsErrors: false,
      differentialPackage: false,
    },

    mac: {
      target: ["dmg", "zip"],
      icon: join(BUILD, "icons/icon.icns"),
      artifactName: named("macos"),
      category: "public.app-category.education",
      entitlements: join(BUILD, "entitlements.plist"),
      entitlementsInherit: join(BUILD, "entitlements.plist"),
    },
    dmg: { writeUpdateInfo: false },

    linux: {
      target: ["deb", "AppImage"],
      icon: join(BUILD, "icons"),
      artifactName: named("linux"),
      executableName: PACKAGE.name,
      category: "Network;RemoteAccess",
      maintainer: "The Isard Desktop authors",
      synopsis: "App and command line for IsardVDI",
      syncDesktopName: true,
      desktop: { entry: { Name: PACKAGE.productName } },
    },
    deb: {
      packageCategory: "net",
      recommends: ["virt-viewer", "openssh-client"],
      // Electron does not start without these two, which electron-builder's own list lacks.
      fpm: ["--depends=libgbm1", "--depends=libasound2t64 | libasound2", `${folders.system}/=/usr`],
    },
  };
}
