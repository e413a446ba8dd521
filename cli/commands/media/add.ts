import { checkMediaOrder } from "../../../src/main/services/media/media";
import type { CommandContext } from "../../context";
import { type DownloadFlags, download } from "./download";

interface AddFlags extends DownloadFlags {
  url: string;
  description?: string;
}

export async function run(context: CommandContext, name: string, flags: AddFlags): Promise<void> {
  const order = checkMediaOrder({ name, url: flags.url, description: flags.description });
  await download(context, flags, (library, ctx) => library.add(order, ctx));
}
