import { defineCommandWithoutAccount } from "../../definition";
import { jsonFlag } from "../../flags";
import { accountJson } from "../../shared/account-json";

export default defineCommandWithoutAccount({
  name: "list",
  aliases: ["ls"],
  summary: "List the profiles",
  flags: { json: jsonFlag },
  async run({ services, io }) {
    const { profiles, storedAccount: account } = services;
    const current = await profiles.current();
    const statuses = await Promise.all((await profiles.list()).profiles.map((profile) => account.status(profile)));
    const rows = statuses.map((status) => {
      const { profile: name, ...rest } = accountJson(status);
      return { name, current: name === current.name, ...rest };
    });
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
