import type { CommandContext } from "../context";
import { chooseDesktop } from "../shared/desktop";

interface ShareFlags {
  off?: boolean;
  status?: boolean;
  httpPort?: number;
  httpsPort?: number;
}

export async function run(context: CommandContext, name: string | undefined, flags: ShareFlags): Promise<void> {
  const { services, io, ctx } = context;
  const { httpPort, httpsPort } = flags;
  // A typo must not publish another desktop.
  const desktop = await chooseDesktop(context, name, { accept: "substring" });
  const shares = await services.sshShares();
  const share = flags.status
    ? await shares.read(desktop, ctx)
    : await shares.change(desktop, { enabled: !flags.off, httpPort, httpsPort }, ctx);

  io.print({ id: desktop.id, name: desktop.name, ...share }, share.enabled ? share.url : undefined);
  if (io.json) return;
  if (!share.enabled) return void io.note(`"${desktop.name}" is not shared.`);
  io.note(`Anybody with that address reaches port ${share.httpsPort} of "${desktop.name}", which must speak HTTPS.`);
  io.note(`For a plain web server on port ${share.httpPort}: ${share.httpUrl}`);
  if (desktop.state !== "Started") io.warn("The desktop is not running, so nothing answers there yet.");
}
