import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { identityFlag } from "../../remote/flags";

const PROFILE = {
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
    const status = await (await account.loadGuests()).keys.status(flags.identity, ctx);
    io.printFields(status, [
      ["File", status.path],
      ["Fingerprint", status.fingerprint],
      ["Public key", status.publicKey],
      ["Profile key", PROFILE[status.profile]],
    ]);
  },
});
