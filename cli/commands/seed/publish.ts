import { SEED_KINDS } from "../../../src/common/installers";
import { defineCommandWithoutAccount } from "../../definition";
import { jsonFlag } from "../../flags";
import { publishedSeedJson } from "../../json/seed";

export default defineCommandWithoutAccount({
  name: "publish",
  summary: "Have a seed server build and host a seed, and print its address",
  description: "The password is sent to the seed server, which keeps its hash. The same fields give the same address.",
  flags: {
    kind: {
      value: "kind",
      help: "oemdrv for Fedora Server, cidata for Ubuntu Server",
      choices: SEED_KINDS,
      required: true,
      single: true,
    },
    hostname: { value: "name", help: "The guest's host name", required: true, single: true },
    username: { value: "user", help: "The administrator account to make in the guest", required: true, single: true },
    password: { value: "password", help: "Its password; other users of this computer can see a flag" },
    passwordStdin: { help: "Read the password from standard input", conflicts: ["password"] },
    sshKey: { value: "key", help: 'A public key for that account, or "" for none', single: true },
    sshKeyFile: {
      value: "file",
      help: "Read it from a file; otherwise ~/.ssh/id_ed25519.pub or ~/.ssh/id_rsa.pub",
      conflicts: ["sshKey"],
      complete: "file",
      single: true,
    },
    locale: { value: "locale", help: "The guest's locale; otherwise en_US.UTF-8" },
    keyboard: { value: "layout", help: "Its keyboard; otherwise us" },
    timezone: { value: "zone", help: "Its time zone; otherwise Europe/Madrid" },
    server: { value: "url", help: "The seed server; otherwise ISARD_API, or https://isard.xtec.dev" },
    token: { value: "token", help: "Its token; otherwise ISARD_SEED_TOKEN" },
    json: jsonFlag,
  },
  examples: [["isard seed publish --kind oemdrv --hostname aula --username alumne", "Publish a Fedora seed"]],
  async run({ services, io, ctx }, _args, flags) {
    const password = flags.passwordStdin ? await io.readStdin() : flags.password;
    const publisher = await services.loadSeedPublisher();
    const seed = await publisher.publish({ ...flags, password }, ctx);
    io.print(publishedSeedJson(seed), seed.url);
  },
});
