import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { sshKeyJson } from "../../json/guests";
import { identityFlag } from "../../remote/flags";

const PROFILE_KEY_TEXT = {
  this: "this key",
  other: 'another key ("isard ssh-key publish" replaces it)',
  none: 'none ("isard ssh-key publish" saves this one)',
  unsupported: null,
};

export default defineCommand({
  name: "show",
  summary: "Show the key that Isard uses",
  flags: { identity: identityFlag, json: jsonFlag },
  async run({ account, io, ctx }, _args, flags) {
    const status = await (await account.loadGuests()).keys.status({ identity: flags.identity }, ctx);
    io.printFields(sshKeyJson(status), [
      ["File", status.path],
      ["Fingerprint", status.fingerprint],
      ["Public key", status.publicKey],
      ["Profile key", PROFILE_KEY_TEXT[status.profile]],
    ]);
  },
});
