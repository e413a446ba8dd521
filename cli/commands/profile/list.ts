import { defineCommandWithoutAccount } from "../../definition";
import { jsonFlag } from "../../flags";
import { profileStatusJson } from "../../json/account";

export default defineCommandWithoutAccount({
  name: "list",
  aliases: ["ls"],
  summary: "List the profiles",
  flags: { json: jsonFlag },
  async run({ services, io }) {
    const rows = (await services.storedAccount.list()).map(profileStatusJson);
    await io.printTable(
      rows,
      [
        { header: "Name", value: ({ name }) => name },
        { header: "Server", value: ({ url }) => url },
        { header: "User", value: ({ user }) => user?.name ?? "" },
        { header: "State", value: ({ state }) => state },
        { header: "Current", value: (row) => (row.current ? "yes" : "") },
      ],
      rows,
      "There are no profiles yet. `isard login` saves the first.",
    );
  },
});
