import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { mediaAudienceJson } from "../../json/media";
import { audienceFields, audienceFrom, sharingFlags } from "../../shared/sharing";
import { mediaArgument } from "./flags";

export default defineCommand({
  name: "share",
  summary: "Show or change who may use an ISO image",
  description:
    "Without flags it shows who may. --group and --user add to those, unless --remove or --only is given. " +
    "The server detaches it from the desktops of everybody else.",
  arguments: { media: mediaArgument },
  flags: { ...sharingFlags, yes: yesFlag, json: jsonFlag },
  examples: [["isard media share debian-13 --group 1SMX-A", "Let a group install from it"]],
  async run({ account, io, ctx }, { media: name }, flags) {
    const input = { media: { name }, audience: audienceFrom(flags), confirmed: flags.yes };
    const { media, audience } = await account.media.share(input, ctx);
    io.printFields(mediaAudienceJson(media, audience), [["Media", media.name], ...audienceFields(audience)]);
  },
});
