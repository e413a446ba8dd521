import { validateConfiguration } from "app-builder-lib/out/util/config/config";
import { expect, test } from "vitest";
import { appConfiguration } from "../../build/electron-builder.mjs";
import { azureSigning } from "../../scripts/release/project.mjs";
import { PRODUCT } from "../../src/main/system/product";

const folders = { package: "package", resources: "resources", system: "system", output: "output" };

test("the installer and the running app use the released AppUserModelID", () => {
  expect([appConfiguration(folders, {}).appId, PRODUCT.appId]).toEqual(["app.isard-desktop", "app.isard-desktop"]);
});

test("the Azure signing settings fit electron-builder's schema", async () => {
  const validate = (azureSignOptions) =>
    validateConfiguration(appConfiguration(folders, { azureSignOptions }), { isEnabled: false });
  const options = azureSigning({
    AZURE_SIGNING_ENDPOINT: "https://signing.invalid",
    AZURE_SIGNING_ACCOUNT: "school",
    AZURE_SIGNING_PROFILE: "releases",
    AZURE_SIGNING_PUBLISHER: "Demo School",
  });
  expect(options).toMatchObject({ codeSigningAccountName: "school", certificateProfileName: "releases" });
  await validate(options);
  await expect(validate({ ...options, endpoint: undefined })).rejects.toThrow("azureSignOptions");
  expect(azureSigning({ AZURE_SIGNING_ACCOUNT: "" })).toBeUndefined();
});
