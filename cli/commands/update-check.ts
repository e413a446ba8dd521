import { defineCommandWithoutAccount } from "../definition";

export default defineCommandWithoutAccount({
  name: "update-check",
  hidden: true,
  summary: "Note the latest release, for a later command to announce",
  async run({ services, signal }) {
    await (await services.loadUpdateCheck())?.refresh({ signal });
  },
});
