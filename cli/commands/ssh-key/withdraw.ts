import { formatText } from "../../../src/common/messages/format";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { sshKeyWithdrawalJson } from "../../json/guests";

export default defineCommand({
  name: "withdraw",
  summary: "Take this computer's key off your desktops and your profile",
  flags: { json: jsonFlag },
  async run({ account, io }) {
    const { keys } = await account.loadGuests();
    const withdrawal = await io.withProgress((ctx) => keys.withdraw(ctx));
    const { desktops, profile } = withdrawal;
    const count = formatText("{desktops, plural, one {# desktop} other {# desktops}}", { desktops });
    const places = `${count}${profile ? " and from your profile" : ""}`;
    io.print(sshKeyWithdrawalJson(withdrawal), `Withdrew this computer's key from ${places}.`);
  },
});
