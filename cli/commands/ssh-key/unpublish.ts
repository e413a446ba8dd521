import { defineCommand } from "../../definition";

export default defineCommand({
  name: "unpublish",
  summary: "Remove the key from your profile (IsardVDI 17)",
  async run({ account, io, ctx }) {
    if (await (await account.loadGuests()).keys.unpublish(ctx)) io.success("Removed the key from your profile.");
    else io.note("Your profile has no SSH key.");
  },
});
