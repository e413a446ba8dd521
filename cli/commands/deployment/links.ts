import { linksCsv, type Separator, saveLinks } from "../../../src/main/services/classes/links-csv";
import type { CommandContext } from "../../context";
import { acceptBeforePrompt } from "../../shared/choose";
import { chooseClass } from "./shared";

interface Flags {
  output?: string;
  separator: Separator;
  renew?: boolean;
  yes?: boolean;
}

export async function run(context: CommandContext, name: string | undefined, flags: Flags): Promise<void> {
  const { services, io, ctx } = context;
  const { output, separator, renew, yes } = flags;
  const { deployment } = await chooseClass(context, name, renew ? acceptBeforePrompt(context, yes) : "substring");
  const links = await (await services.classes()).links(deployment, { ...ctx, renew, confirmed: yes });
  if (output !== undefined) {
    saveLinks(output, links, separator);
    io.print(links, `Wrote ${links.length} links to ${output}. Each opens a desktop with no sign-in.`);
  } else if (io.json) io.print(links);
  else io.write(linksCsv(links, separator));
}
