import { NAME_LENGTH } from "../../../src/common/limits";
import { defineCommand } from "../../definition";
import { descriptionFlag, jsonFlag } from "../../flags";
import { followDownload } from "./download";
import { downloadFlags } from "./flags";

export default defineCommand({
  name: "add",
  summary: "Have the server download an ISO image",
  arguments: {
    name: { usage: "<name>", help: `What to call it, ${NAME_LENGTH.min} to ${NAME_LENGTH.max} characters` },
  },
  flags: {
    url: { value: "url", help: "A public https address, with no port", required: true, single: true },
    description: descriptionFlag,
    ...downloadFlags,
    json: jsonFlag,
  },
  examples: [["isard media add my-seed --url https://files.example.org/seed.iso", "Add an image, and wait for it"]],
  async run(context, { name }, flags) {
    const { url, description } = flags;
    await followDownload(context, flags, (ctx) => context.account.media.add({ name, url, description }, ctx));
  },
});
